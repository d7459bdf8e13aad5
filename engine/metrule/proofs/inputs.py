"""What an input may be, as terms."""

from __future__ import annotations

import datetime
from typing import Any

from metrule.proofs import terms
from metrule.proofs.terms import FALSE, TRUE, Term, number
from metrule.records.model import Datum
from metrule.records.spellings import RELATIONS, read_datum
from metrule.rulesets.model import Input


def constant(datum: Datum) -> Term:
    if isinstance(datum, bool):
        return TRUE if datum else FALSE
    if isinstance(datum, str):
        return terms.word(datum)
    return number(datum.toordinal() if isinstance(datum, datetime.date) else datum)


def default_of(field: Input) -> Datum | None:
    return None if field.default is None or field.type == "numbers" else read_datum(field.default, field)[0]


def allowed(field: Input, x: Term) -> Term:
    """Whether the input takes x, which is in its own unit."""
    if field.type == "choice":
        return terms.some(x.equals(terms.word(word)) for word, _ in field.choices)
    if field.type == "date":
        return terms.is_whole(x) & (x >= terms.ONE) & (x <= terms.number(datetime.date.max.toordinal()))
    tests: list[Any] = [RELATIONS[sign](x, terms.number(bound)) for sign, bound in field.bounds]
    tests += [terms.some(x.equals(terms.number(each)) for each in field.one_of)] if field.one_of else []
    return terms.every([*tests, terms.is_whole(x) if field.type == "integer" else TRUE])


def sign_of(field: Input) -> int:
    lows = [(bound > 0 or sign == ">") + 1 for sign, bound in field.bounds if sign[0] == ">" and bound >= 0]
    return max([0, *lows, min((terms.number(each).sign for each in field.one_of), default=0)])
