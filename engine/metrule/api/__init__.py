"""The public functions and classes. Programs, the command line and the web page use nothing else."""

from importlib import import_module
from typing import TYPE_CHECKING

from metrule.api.archives import check_archive, check_columns, check_rows, record_files, render_rows
from metrule.api.checking import check, check_content, check_files, list_rules, load_rules
from metrule.api.comparison import diff, render_diff
from metrule.api.documents import available_documents, plot_svg, render, render_document, render_pdf, render_results
from metrule.api.editing import (
    lint,
    new_rules,
    record_schema,
    rule_book,
    rule_schema,
    rules_listing,
    rules_overview,
    run_rule_tests,
)
from metrule.api.forms import blank_form, filled_form, read_records
from metrule.api.reading import MappingDraft, read_cells, render_reading
from metrule.api.revisions import install_rules, pack_rules, release_rules, remove_rules, render_log, rules_log
from metrule.api.screens import judge_draft, render_page, verdict_table
from metrule.api.sheet_screens import result_in_content, sheet_screen
from metrule.archives.rows import Row, Rows
from metrule.archives.summary import Summary
from metrule.base.faults import Fault, MetruleError, Place, RecordError, RulesError, fault, printable
from metrule.base.limits import FILE_BYTES
from metrule.base.resources import data_folder
from metrule.base.text_files import write_whole
from metrule.base.wording import LANGUAGES, Lang, Text, say
from metrule.comparison.changes import Diff
from metrule.comparison.revision_log import Revision
from metrule.documents.formats import DOCUMENTS, Format, format_of, output_formats
from metrule.documents.lab import Lab, load_lab
from metrule.evaluation.judgements import Figure
from metrule.evaluation.outcomes import CheckResult
from metrule.evaluation.result import Result
from metrule.forms.description import form_description
from metrule.forms.file_drafts import Draft
from metrule.forms.page_drafts import draft_in_content, draft_in_json, fields_that_apply, record_of, record_yaml
from metrule.forms.pointed_lines import Pointing
from metrule.forms.sheet_reading import SheetReading
from metrule.records.mapping import load_mapping
from metrule.records.sheets.marked import MarkedCell, MarkedSheet
from metrule.rulesets.catalogue import Catalogue, Listing, search_path_from_environment
from metrule.rulesets.model import RuleSet
from metrule.verification.recompute import Verification, verify, verify_content, verify_files
from metrule.version import __version__

# These would slow down every start, so they are imported when they are first asked for.
if TYPE_CHECKING:
    from metrule.documents.certificate_choice import NotIssuedError
    from metrule.editing.lint.linter import LintReport
    from metrule.editing.testing.tester import RulesTestReport
else:
    _LATE = {
        "LintReport": "editing.lint.linter",
        "NotIssuedError": "documents.certificate_choice",
        "RulesTestReport": "editing.testing.tester",
    }

    def __getattr__(name):
        if name not in _LATE:
            raise AttributeError(f"module 'metrule' has no attribute {name!r}")
        return getattr(import_module(f"metrule.{_LATE[name]}"), name)


__all__ = [
    "DOCUMENTS",
    "FILE_BYTES",
    "LANGUAGES",
    "Catalogue",
    "CheckResult",
    "Diff",
    "Draft",
    "Fault",
    "Figure",
    "Format",
    "Lab",
    "Lang",
    "LintReport",
    "Listing",
    "MappingDraft",
    "MarkedCell",
    "MarkedSheet",
    "MetruleError",
    "NotIssuedError",
    "Place",
    "Pointing",
    "RecordError",
    "Result",
    "Revision",
    "Row",
    "Rows",
    "RuleSet",
    "RulesError",
    "RulesTestReport",
    "SheetReading",
    "Summary",
    "Text",
    "Verification",
    "__version__",
    "available_documents",
    "blank_form",
    "check",
    "check_archive",
    "check_columns",
    "check_content",
    "check_files",
    "check_rows",
    "data_folder",
    "diff",
    "draft_in_content",
    "draft_in_json",
    "fault",
    "fields_that_apply",
    "filled_form",
    "form_description",
    "format_of",
    "install_rules",
    "judge_draft",
    "lint",
    "list_rules",
    "load_lab",
    "load_mapping",
    "load_rules",
    "new_rules",
    "output_formats",
    "pack_rules",
    "plot_svg",
    "printable",
    "read_cells",
    "read_records",
    "record_files",
    "record_of",
    "record_schema",
    "record_yaml",
    "release_rules",
    "remove_rules",
    "render",
    "render_diff",
    "render_document",
    "render_log",
    "render_page",
    "render_pdf",
    "render_reading",
    "render_results",
    "render_rows",
    "result_in_content",
    "rule_book",
    "rule_schema",
    "rules_listing",
    "rules_log",
    "rules_overview",
    "run_rule_tests",
    "say",
    "search_path_from_environment",
    "sheet_screen",
    "verdict_table",
    "verify",
    "verify_content",
    "verify_files",
    "write_whole",
]
