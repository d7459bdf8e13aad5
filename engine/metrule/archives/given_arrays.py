"""A caller's arrays, checked and put in the nested form: one entry for each member, and the size of each group."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, reduce
from itertools import pairwise
from typing import Any

import numpy as np

from metrule.base import tree
from metrule.base.faults import NOWHERE, Fault, MetruleError, fault, shortened, suggestion
from metrule.base.tree import Scalar
from metrule.columnar.column import Array, filled
from metrule.columnar.members import changes, gathered
from metrule.columnar.model import NO
from metrule.columnar.segments import Segments
from metrule.expressions.nodes import RECORD
from metrule.records.context import Context
from metrule.records.spellings import implied_choice
from metrule.rulesets.model import Input, Method, RuleSet

ATTESTED = Input(id="conditions_attested", field="conditions_attested", symbol="conditions_attested", type="flag")


def _refusal(code: str, name: str, **parts: Any) -> MetruleError:
    return MetruleError(fault(f"batch.{code}", NOWHERE, path=shortened(name), **parts))


def _text(cell: object) -> str:
    if isinstance(cell, datetime.datetime):
        return "" if cell != cell else cell.date().isoformat()
    # pandas has a missing value of its own, which cannot be compared.
    if cell is None or type(cell).__name__ == "NAType" or cell != cell:
        return ""
    return cell.decode(errors="replace") if isinstance(cell, bytes) else str(cell)


def as_array(name: str, given: Any) -> Array:
    """Numbers with NaN for what is missing, or else text with blanks. A single value has no dimension."""
    try:
        array = np.asarray(given, object if isinstance(given, list | tuple) and str in map(type, given) else None)
    except ValueError:
        raise _refusal("not-a-column", name) from None
    if array.ndim > 1:
        raise _refusal("not-a-column", name)
    if array.dtype.kind == "M":
        array = np.where(np.isnat(array), "", np.datetime_as_string(array, unit="D"))
    elif array.dtype.kind == "f" and array.dtype != float:
        # 0.1 as a short float means 0.1, which widening it would lose.
        array = array.astype(str).astype(float)
    elif array.dtype.kind not in "fiubU":
        array = np.array([_text(cell) for cell in array.ravel().tolist()], object).reshape(array.shape)
    if np.ma.is_masked(given):
        array = np.where(given.mask, *((np.nan, array) if array.dtype.kind in "fiub" else ("", array)))
    return array


def is_blank(array: Array) -> Array:
    found: Array = array == "" if array.dtype.kind in "OU" else array != array
    return found


@dataclass
class Nested:
    """`sizes` holds, for each level, how many members each owner has. `faults` are by record."""

    method: Method
    count: int = 0
    ids: Array | None = None
    columns: dict[str, Array] = field(default_factory=dict)
    sizes: dict[str, Array] = field(default_factory=dict)
    faults: dict[int, Fault] = field(default_factory=dict)

    @cached_property
    def _offsets(self) -> dict[str, Array]:
        return {level: np.concatenate([[0], np.cumsum(sizes)]) for level, sizes in self.sizes.items()}

    def item(self, symbol: str) -> Input:
        return self.method.inputs.get(symbol, ATTESTED)

    def members(self, level: str, start: int, stop: int) -> slice:
        """The members of a level that belong to these records."""
        for step in self.method.ancestry(level)[1:]:
            start, stop = (int(self._offsets[step][end]) if step in self.sizes else 0 for end in (start, stop))
        return slice(start, stop)

    def refuse(self, level: str, members: Array, cause: Fault) -> None:
        """Refuses the records of these members."""
        for step in self.method.ancestry(level)[:0:-1]:
            members = np.searchsorted(np.cumsum(self.sizes[step]), members, side="right")
        for record in members.tolist():
            self.faults.setdefault(record, cause)

    def plain(self, index: int, level: str = RECORD) -> Any:
        """A record, or a member, as plain data."""
        found: dict[str, Any] = {}
        for symbol, array in self.columns.items():
            item = self.item(symbol)
            if item.level == level and (text := cell_text(array[index] if array.ndim else array[()], item)):
                found[item.field] = text
        for below, offsets in self._offsets.items():
            if self.method.ancestry(below)[-2] == level and (members := range(*offsets[index : index + 2])):
                name = below if below in self.method.groups else self.method.inputs[below].field
                found[name] = [self.plain(member, below) for member in members]
        return found if level == RECORD or level in self.method.groups else next(iter(found.values()), "")


def cell_text(cell: Any, item: Input) -> str:
    cell = cell.item() if isinstance(cell, np.generic) else cell
    return str(int(cell)) if item.type == "flag" and cell in (0, 1) else _text(cell)


def _inputs_by_name(method: Method) -> dict[str, list[Input]]:
    found: dict[str, list[Input]] = {ATTESTED.field: [ATTESTED]}
    for item in method.inputs.values():
        found.setdefault(item.field, []).append(item)
        if item.per != RECORD:
            found[f"{item.per}.{item.field}"] = [item]
    return found


def _input(name: str, known: dict[str, list[Input]], method: Method) -> Input:
    if name not in known:
        mend = suggestion(name, known)
        raise MetruleError(fault("record.unknown-field", NOWHERE, path=shortened(name), mend=mend, method=method.id))
    items = [item for item in known[name] if item.per == RECORD] or known[name]
    if len(items) > 1:
        raise _refusal("two-meanings", name, names=", ".join(f"{item.per}.{name}" for item in items))
    return items[0]


def _names(columns: Any) -> list[Any]:
    return list(columns if isinstance(columns, Mapping) else columns.columns)


def chosen(context: Context, columns: Any) -> tuple[RuleSet, Method]:
    """What the context leaves open, a column may say, if it says the same throughout."""
    head = {}
    for name in ("rules", "method"):
        if name in _names(columns) and not getattr(context, name):
            array = np.atleast_1d(as_array(name, columns[name]))
            texts = set(map(_text, array[changes(array)].tolist())) - {""} if len(array) else set()
            if len(texts) > 1:
                raise _refusal("several", name)
            head[name] = Scalar("".join(texts), NOWHERE)
    return context.choose(tree.Mapping({**head}, NOWHERE))


def nested(rules: RuleSet, method: Method, columns: Any, sizes: Mapping[str, Any] | None) -> Nested:
    """`columns` is a mapping or a data frame. Without `sizes` it is a table, with a row for each innermost member."""
    known, found = _inputs_by_name(method), Nested(method)
    group_named = {name: group for group in method.groups for name in (group, group.removesuffix("s"))}
    numberings = {}
    for name in _names(columns):
        if name in ("rules", "method") or (name in rules.about and all(i.built_in for i in known.get(name, ()))):
            continue
        array = as_array(str(name), columns[name])
        if name == "id":
            found.ids = np.atleast_1d(array)
        elif sizes is None and name in group_named and name not in known:
            numberings[group_named[name]] = array
        elif found.columns.setdefault(_input(str(name), known, method).symbol, array) is not array:
            raise MetruleError(fault("record.given-twice", NOWHERE, name=name))
    _add_implied(found, columns)
    if sizes is None:
        _nest_table(found, numberings)
    else:
        _take_sizes(found, _sizes_by_level(found, sizes, known))
    return found


def _add_implied(found: Nested, columns: Any) -> None:
    """Where a choice is blank, its `about` column may imply it."""
    for item in found.method.inputs.values():
        if item.from_about and item.from_about in _names(columns):
            texts, own = as_array(item.from_about, columns[item.from_about]), found.columns.get(item.symbol)
            _common_length({item.field: own, item.from_about: texts})
            kinds, index = np.unique(texts, return_inverse=True)
            words = np.array([implied_choice(_text(text), item) for text in kinds.tolist()], object)
            implied = words[index.ravel()].reshape(texts.shape)
            found.columns[item.symbol] = implied if own is None else np.where(is_blank(own), implied, own)


def _common_length(arrays: Mapping[str, Array | None], wanted: int | None = None) -> int:
    for name, array in arrays.items():
        if array is not None and array.ndim:
            wanted = len(array) if wanted is None else wanted
            if len(array) != wanted:
                raise _refusal("wrong-length", name, found=len(array), wanted=wanted)
    return 1 if wanted is None else wanted


def _sizes_by_level(found: Nested, sizes: Mapping[str, Any], known: dict[str, list[Input]]) -> dict[str, Array]:
    method, given = found.method, {}
    for name, counts in sizes.items():
        level = name if name in method.groups else _input(name, known, method).symbol
        given[level] = as_array(name, counts)
        is_level = level in method.groups or found.item(level).type == "numbers"
        if not is_level or (given[level].size and (given[level].dtype.kind not in "iu" or given[level].min() < 0)):
            raise _refusal("not-sizes", name)
    for level in [*given, *(found.item(symbol).level for symbol in found.columns)]:
        if lacking := [step for step in method.ancestry(level)[1:] if step not in given]:
            raise _refusal("needs-sizes", lacking[0] if lacking[0] in method.groups else found.item(lacking[0]).field)
    return given


def _take_sizes(found: Nested, given: dict[str, Array]) -> None:
    method = found.method
    for level in sorted((RECORD, *given), key=lambda level: len(method.ancestry(level))):
        own = {found.item(s).field: array for s, array in found.columns.items() if found.item(s).level == level}
        below = {name: counts for name, counts in given.items() if method.ancestry(name)[-2] == level}
        if level == RECORD:
            count = found.count = _common_length({"id": found.ids, **below, **own})
        else:
            count = _common_length({**below, **own}, int(found.sizes[level].sum()))
        found.sizes |= {name: np.broadcast_to(counts.astype(np.intp), count) for name, counts in below.items()}


def _keys(array: Array) -> Array:
    """Numbers that are equal where the entries are."""
    if array.dtype.kind == "f" or (array.dtype.kind in "iu" and max(-int(array.min()), array.max()) < 2**53):
        return array
    fresh = changes(array)
    keys: Array = np.unique(array[fresh], return_inverse=True)[1][np.cumsum(fresh) - 1]
    return keys


def _nest_table(found: Nested, numberings: dict[str, Array]) -> None:
    method, table = found.method, dict(found.columns)
    rows = _common_length({"id": found.ids, **{found.item(s).field: array for s, array in table.items()}, **numberings})
    chain = max((method.ancestry(found.item(symbol).level) for symbol in table), key=len, default=(RECORD,))
    if strays := [found.item(symbol) for symbol in table if found.item(symbol).level not in chain]:
        raise _refusal("needs-sizes", strays[0].field)
    if found.ids is None or not rows:
        if len(chain) > 1 and rows:
            raise _refusal("needs-teller", "id")
        found.count = rows
        return
    if (blank := is_blank(found.ids)).any():
        raise _refusal("blank-id", "id", row=int(blank.argmax()))
    order, members = gathered(np.zeros(rows, bool), _keys(found.ids))
    found.count, found.ids = len(members.counts), found.ids[order][members.starts]
    _nest_levels(found, chain, numberings, order, members)


def _nest_levels(
    found: Nested, chain: tuple[str, ...], numberings: dict[str, Array], order: Array | slice, members: Segments
) -> None:
    """From the records down: each level takes its own columns, and the rest are gathered by the next one's members."""
    table = dict(found.columns)
    for level, below in pairwise([*chain, None]):
        table, numberings = _taken(table, order), _taken(numberings, order)
        for symbol in [symbol for symbol in table if found.item(symbol).level == level]:
            found.columns[symbol] = _one_for_each(found, found.item(symbol), table.pop(symbol), members)
        # A row that gives nothing to a group is no member of it.
        used = filled(reduce(np.logical_or, (~is_blank(array) for array in table.values()), NO), members.size)
        if below is None or not used.any():
            found.columns = {symbol: array for symbol, array in found.columns.items() if symbol not in table}
            return
        owners, count = members.owners, len(members.counts)
        if not used.all():
            table, numberings, owners = _taken(table, used), _taken(numberings, used), owners[used]
        if below == chain[-1]:
            found.sizes[below] = np.bincount(owners, minlength=count)
            found.columns |= table
            return
        keys = _member_keys(found, below, table, numberings, owners)
        order, members = gathered(owners, keys)
        found.sizes[below] = np.bincount(owners[members.starts], minlength=count)


def _taken(table: dict[str, Array], rows: Array | slice) -> dict[str, Array]:
    return {name: array[rows] if array.ndim else array for name, array in table.items()}


def _member_keys(
    found: Nested, level: str, table: dict[str, Array], numberings: dict[str, Array], owners: Array
) -> Array:
    """What tells a group's members apart: a column named after the group, or else its key field."""
    group = found.method.groups[level]
    keyed = (array for s, array in table.items() if (found.item(s).per, found.item(s).field) == (level, group.key))
    name = group.key if group.key and level not in numberings else level.removesuffix("s")
    if (column := numberings.get(level, next(keyed, None))) is None:
        raise _refusal("needs-teller", name)
    column = np.broadcast_to(column, len(owners))
    found.refuse(group.parent, owners[is_blank(column)], fault("batch.blank-key", NOWHERE, path=name))
    return _keys(np.nan_to_num(column) if column.dtype.kind == "f" else column)


def _one_for_each(found: Nested, item: Input, array: Array, members: Segments) -> Array:
    """A field may be given on any rows of its owner, and all that give it must agree."""
    if not array.ndim:
        return array
    varies = changes(array)
    varies[members.starts] = False
    if not varies.any():
        return array[members.starts]
    given = ~is_blank(array)
    chosen: Array = array[
        members.reduce(np.maximum, np.where(given, np.arange(len(array)), members.spread(members.starts)))
    ]
    clashing = np.flatnonzero(members.any(given & (array != members.spread(chosen))))
    found.refuse(item.level, clashing, fault("batch.differs", NOWHERE, path=item.field))
    return chosen
