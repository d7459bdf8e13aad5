"""metrule: judge measurement records against regulations that are kept as data."""

from metrule.api import check, check_content, check_files, list_rules, load_rules
from metrule.batch.api import check_archive, check_columns, check_rows, render_rows
from metrule.batch.rows import Row, Rows
from metrule.batch.summary import Summary
from metrule.comparison.api import diff, render_diff
from metrule.comparison.changes import Diff
from metrule.documents.lab import Lab, load_lab
from metrule.documents.public import available_documents, plot_svg, render, render_pdf
from metrule.documents.verification import Verification, verify, verify_content, verify_files
from metrule.editing.api import lint, new_rules, record_schema, rule_book, rule_schema, run_rule_tests
from metrule.evaluation.result import CheckResult, Figure, Result
from metrule.filling.description import form_description
from metrule.filling.drafts import draft_in_content, fields_that_apply, record_of, record_yaml
from metrule.forms.api import blank_form, filled_form, read_records
from metrule.records.drafts import Draft
from metrule.records.mapping import load_mapping
from metrule.rulesets.catalogue import Catalogue, Listing
from metrule.rulesets.model import RuleSet
from metrule.sources.faults import Fault, MetruleError, RecordError, RulesError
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
    "lint",
    "list_rules",
    "load_lab",
    "load_mapping",
    "load_rules",
    "new_rules",
    "plot_svg",
    "read_records",
    "record_of",
    "record_schema",
    "record_yaml",
    "render",
    "render_diff",
    "render_pdf",
    "render_rows",
    "rule_book",
    "rule_schema",
    "run_rule_tests",
    "verify",
    "verify_content",
    "verify_files",
]
