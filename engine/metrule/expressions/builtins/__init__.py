"""The one registry of built-in functions and aggregates. To add one, list it in functions.py or aggregates.py."""

from metrule.expressions.builtins.aggregates import AGGREGATES
from metrule.expressions.builtins.functions import FUNCTIONS
from metrule.expressions.builtins.model import BuiltIn, Is
from metrule.expressions.nodes import Node

__all__ = ["AGGREGATES", "FUNCTIONS", "RESERVED", "BuiltIn", "Is", "traits"]

# The names that no table or function may take. Never add to them: a stored rule set may use any other, and keeps it.
_RESERVED = """Abs Max Min acos all any asin atan ceiling cos count descending distinct exp extreme first fit floor
given known last log max max_gap mean min min_gap period_end sin spread sqrt stdev student_t sum tan"""
RESERVED = frozenset(_RESERVED.split())


def traits(node: Node) -> Is:
    """Those of the built-in that the node calls, if it calls one."""
    registry = FUNCTIONS if node.kind == "call" else AGGREGATES if node.kind == "aggregate" else {}
    return registry[node.name].traits if node.name in registry else Is.NOTHING
