"""metrule: judge measurement records against regulations that are kept as data."""

from metrule.api import check, check_content, check_files, list_rules, load_rules, render
from metrule.evaluation.result import CheckResult, Figure, Result
from metrule.rulesets.catalogue import Catalogue, Listing
from metrule.rulesets.model import RuleSet
from metrule.sources.faults import Fault, MetruleError, RecordError, RulesError
from metrule.version import __version__

__all__ = [
    "Catalogue",
    "CheckResult",
    "Fault",
    "Figure",
    "Listing",
    "MetruleError",
    "RecordError",
    "Result",
    "RuleSet",
    "RulesError",
    "__version__",
    "check",
    "check_content",
    "check_files",
    "list_rules",
    "load_rules",
    "render",
]
