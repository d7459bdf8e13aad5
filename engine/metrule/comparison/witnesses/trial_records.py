"""A small record that both sides can judge, with one figure at a time to move."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from metrule.comparison.matching import SIDES, MethodPair, Subject
from metrule.comparison.ranges import NUMERIC, finest_unit, in_unit, unit_ratio
from metrule.comparison.sample_records import written
from metrule.comparison.witnesses.replay import Trial
from metrule.evaluation.exact import Evaluator, applies, is_broken
from metrule.evaluation.judge import judge_members
from metrule.evaluation.mistypings import is_admitted
from metrule.evaluation.outcomes import CheckResult
from metrule.evaluation.unknown import Computed
from metrule.expressions.reals import Real
from metrule.proofs.inputs import default_of
from metrule.proofs.record_shapes import Scope as Path
from metrule.records.model import Datum, Record, Scope
from metrule.records.spellings import SpellingError, read_datum
from metrule.rulesets.model import Check, Constraint, Input, Method, Value

# An input under its shared name, and the member that holds it.
Spot = tuple[str, Path]


@dataclass(frozen=True)
class TrialRecord:
    """`members` lists the record and all below it, in order. A figure is in the finer of the two sides' units."""

    members: tuple[Path, ...]
    data: Mapping[Spot, Datum]

    def changed(self, data: Mapping[Spot, Datum]) -> TrialRecord:
        return replace(self, data={**self.data, **data})

    def keeping(self, wanted: Callable[[Spot], bool]) -> TrialRecord:
        return replace(self, data={spot: datum for spot, datum in self.data.items() if wanted(spot)})

    def cut_to(self, sizes: Mapping[str, int]) -> TrialRecord:
        members = tuple(path for path in self.members if all(index < sizes.get(level, 0) for level, index in path))
        return replace(self.keeping(lambda spot: spot[1] in members), members=members)


class _Watched(Evaluator):
    """Takes note of the inputs that are asked for."""

    def __init__(self, method: Method) -> None:
        super().__init__(method)
        self.asked: set[str] = set()

    def _input(self, symbol: str, scope: Scope) -> Computed:
        self.asked.add(symbol)
        return super()._input(symbol, scope)


@dataclass(frozen=True)
class Seen:
    """What the two sides make of a record, and the shared names of the inputs that they ask for."""

    outcomes: tuple[str, ...]
    results: tuple[CheckResult | None, ...]
    asked: frozenset[str]

    @property
    def differs(self) -> bool:
        return self.outcomes[0] != self.outcomes[1]

    @property
    def is_decided(self) -> bool:
        return not {"undetermined", "not-applicable"}.issuperset(self.outcomes)

    @property
    def gap(self) -> float:
        """How much more room the new side leaves than the old."""
        old, new = (result and result.worst.comparison for result in self.results)
        return float(new.margin - old.margin) if old and new else 0.0


class TrialRunner:
    """Runs one item of both sides on trial records. `fields` are the inputs that it rests on, as each side has them."""

    def __init__(self, pair: MethodPair, items: tuple[Subject, Subject]) -> None:
        self.pair, self.items = pair, items
        used = {pair.token(x.symbol, s) for s in SIDES for x in pair.uses(items[s], s) if isinstance(x, Input)}
        owners = {name: [(side, pair.owner(name, side)) for side in SIDES] for name in sorted(used)}
        self.fields = {name: {s: x for s, x in found if isinstance(x, Input)} for name, found in owners.items()}
        self.units = {name: finest_unit(*fields.values()) for name, fields in self.fields.items()}
        self._scales = {
            (name, side): in_unit(field, self.units[name])
            for name, fields in self.fields.items()
            for side, field in fields.items()
        }
        own = ([fields[side] for fields in self.fields.values() if side in fields] for side in SIDES)
        self._defaults = [[(x, datum) for x in fields if (datum := default_of(x)) is not None] for fields in own]

    def levels(self, name: str) -> tuple[str, ...]:
        side, field = next(iter(self.fields[name].items()))
        return tuple(self.pair.token(level, side) for level in self.pair.methods[side].ancestry(field.level)[1:])

    def spots(self, record: TrialRecord, name: str) -> list[Spot]:
        levels = self.levels(name)
        return [(name, path) for path in record.members if tuple(level for level, _ in path) == levels]

    def is_measured(self, name: str) -> bool:
        return all(field.type in NUMERIC and not field.one_of for field in self.fields[name].values())

    def read(self, name: str, text: str, side: int) -> Datum | None:
        """As that side's examples write it."""
        with suppress(SpellingError):
            datum = read_datum(text, self.fields[name][side])[0]
            return datum / self._scales[name, side] if isinstance(datum, Fraction) else datum
        return None

    def accepts(self, name: str, x: Fraction) -> bool:
        return all(is_admitted(field, x * self._scales[name, side]) for side, field in self.fields[name].items())

    def copy_of(self, record: Record) -> TrialRecord:
        """Inputs are found by field, so a record of another method lends what the two have in common."""
        names = {
            (field.per, field.field, field.type, field.unit): (name, side)
            for name, fields in self.fields.items()
            for side, field in fields.items()
        }
        method, paths = record.method, dict[Scope, Path]()
        found = {symbol: names.get((x.per, x.field, x.type, x.unit)) for symbol, x in method.inputs.items()}
        groups = {g: self.pair.token(g, side) for side in SIDES for g in self.pair.methods[side].groups}
        levels = groups | {symbol: named[0] for symbol, named in found.items() if named}
        data: dict[Spot, Datum] = {}
        for scope in record.root.walk():
            if scope.parent is None or (scope.parent in paths and scope.level in levels):
                paths[scope] = (*paths[scope.parent], (levels[scope.level], scope.index)) if scope.parent else ()
                for symbol, datum in scope.inputs.items():
                    if (named := found.get(symbol)) and (symbol in scope.places or symbol == scope.level):
                        data[named[0], paths[scope]] = (
                            datum / self._scales[named] if isinstance(datum, Fraction) else datum
                        )
        return TrialRecord(tuple(paths.values()), data)

    def run(self, record: TrialRecord) -> Seen:
        outcomes, results, asked = [], [], set[str]()
        for side in SIDES:
            evaluator = _Watched(self.pair.methods[side])
            outcome, result = _outcome(self.items[side], evaluator, self._record(record, side))
            outcomes.append(outcome)
            results.append(result)
            asked.update(self.pair.token(symbol, side) for symbol in evaluator.asked)
        return Seen(tuple(outcomes), tuple(results), frozenset(asked))

    def _record(self, record: TrialRecord, side: int) -> Scope:
        scopes: dict[Path, Scope] = {(): Scope()}
        for path in record.members[1:]:
            if path[:-1] in scopes and (level := self.pair.owner(path[-1][0], side)):
                scopes[path] = scopes[path[:-1]].add(level.symbol if isinstance(level, Input) else level.id)
        for field, datum in self._defaults[side]:
            for scope in scopes.values():
                scope.inputs.update({field.symbol: datum} if scope.level == field.per else {})
        for (name, path), datum in record.data.items():
            if (own := self.fields[name].get(side)) and path in scopes:
                is_figure = isinstance(datum, Fraction)
                scopes[path].inputs[own.symbol] = datum * self._scales[name, side] if is_figure else datum  # type: ignore[operator]
        return scopes[()]

    def trial(self, record: TrialRecord) -> Trial:
        def below(path: Path, level: str) -> list[Path]:
            return [each for each in record.members[1:] if each[:-1] == path and each[-1][0] == level]

        def nested(levels: tuple[str, ...], name: str, path: Path = ()) -> Any:
            if name not in self.fields and len(levels) == 1:
                return str(len(below(path, name)))
            if levels:
                return tuple(nested(levels[1:], name, each) for each in below(path, levels[0]))
            return self._text(name, record.data[name, path]) if (name, path) in record.data else ""

        shapes = sorted({tuple(level for level, _ in path) for path in record.members[1:]})
        pins = {levels[-1]: nested(levels, levels[-1]) for levels in shapes if levels[-1] not in self.fields}
        names = sorted({name for name, _ in record.data}, key=lambda name: (self.is_measured(name), name))
        return Trial(pins | {name: nested(self.levels(name), name) for name in names})

    def _text(self, name: str, datum: Datum) -> str:
        first, *others = self.fields[name].values()
        if isinstance(datum, Fraction) and any(unit_ratio(first, other) != 1 for other in others):
            return f"{written(datum)} {self.units[name]}"
        return dict[Datum, str](zip(first.one_of, first.one_of_texts, strict=True)).get(datum) or written(datum)


def _outcome(rule: Subject, evaluator: Evaluator, root: Scope) -> tuple[str, CheckResult | None]:
    if isinstance(rule, Check):
        result = CheckResult(rule, judge_members(evaluator, rule, root, False))
        return result.outcome.replace("warn", "fail"), result
    members = root.members(rule.per)
    if isinstance(rule, Value):
        found = evaluator.value(rule.id, members[0]) if members else None
        return repr(float(found)) if isinstance(found, Fraction | Real) else "undetermined", None
    if isinstance(rule, Constraint):
        return "fail" if any(is_broken(evaluator, rule, member) for member in members) else "pass", None
    return "fail" if any(applies(rule.when, evaluator, member) is True for member in members) else "pass", None
