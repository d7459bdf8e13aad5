"""The public functions and classes. Programs, the command line and the web page use nothing else."""

from metrule.api.archives import check_archive, check_columns, check_rows, render_rows
from metrule.api.checking import check, check_content, check_files, list_rules, load_rules
from metrule.api.comparison import diff, render_diff
from metrule.api.documents import available_documents, plot_svg, render, render_pdf
from metrule.api.editing import lint, new_rules, record_schema, rule_book, rule_schema, run_rule_tests
from metrule.api.forms import blank_form, filled_form, read_records
from metrule.api.revisions import install_rules, pack_rules, release_rules, remove_rules, render_log, rules_log
from metrule.archives.rows import Row, Rows
from metrule.archives.summary import Summary
from metrule.base.faults import Fault, MetruleError, RecordError, RulesError
from metrule.comparison.changes import Diff
from metrule.comparison.revision_log import Revision
from metrule.documents.lab import Lab, load_lab
from metrule.evaluation.result import CheckResult, Figure, Result
from metrule.forms.description import form_description
from metrule.forms.file_drafts import Draft
from metrule.forms.page_drafts import draft_in_content, fields_that_apply, record_of, record_yaml
from metrule.records.mapping import load_mapping
from metrule.rulesets.catalogue import Catalogue, Listing
from metrule.rulesets.model import RuleSet
from metrule.verification.recompute import Verification, verify, verify_content, verify_files
from metrule.version import __version__

__all__ = [
    "Catalogue",
    "CheckResult",
    "Diff",
    "Draft",
    "Fault",
    "Figure",
    "Lab",
    "Listing",
    "MetruleError",
    "RecordError",
    "Result",
    "Revision",
    "Row",
    "Rows",
    "RuleSet",
    "RulesError",
    "Summary",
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
    "diff",
    "draft_in_content",
    "fields_that_apply",
    "filled_form",
    "form_description",
    "install_rules",
    "lint",
    "list_rules",
    "load_lab",
    "load_mapping",
    "load_rules",
    "new_rules",
    "pack_rules",
    "plot_svg",
    "read_records",
    "record_of",
    "record_schema",
    "record_yaml",
    "release_rules",
    "remove_rules",
    "render",
    "render_diff",
    "render_log",
    "render_pdf",
    "render_rows",
    "rule_book",
    "rule_schema",
    "rules_log",
    "run_rule_tests",
    "verify",
    "verify_content",
    "verify_files",
]
