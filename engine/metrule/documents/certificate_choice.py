"""Which document a result gets, as its rule set declares, or why it gets none."""

from __future__ import annotations

from collections.abc import Iterator

from metrule.base.faults import Fault, MetruleError, fault
from metrule.base.wording import Text, say
from metrule.documents.figures import may_apply
from metrule.documents.findings import checks_of, detail
from metrule.evaluation.exact import applies
from metrule.evaluation.judgements import why_unknown
from metrule.evaluation.result import Result
from metrule.evaluation.unknown import NOT_APPLICABLE, Unknown
from metrule.rulesets.layout_model import ISSUED_FOR, Block, Layout, Shown

_VERIFYING = ("verification", "notice")


class NotIssuedError(MetruleError):
    """No certificate can be issued from this result. The faults say what to mend."""


def layouts_of(result: Result) -> tuple[Layout, ...]:
    return result.rules.layouts.get(result.method.id, ())


def _in_service(result: Result) -> bool:
    return result.root.inputs.get("stage") == "in-service"


def activity_of(result: Result) -> str:
    if result.method.decision == "none":
        return "calibration"
    verifies = any(kind in _VERIFYING for layout in layouts_of(result) for kind in layout.kinds)
    return "verification" if verifies and not _in_service(result) else "report"


def certificate_layout(result: Result) -> tuple[str, Layout]:
    """The kind of document and its layout. Raises NotIssuedError."""
    if result.rules.seal == "broken":
        raise NotIssuedError(_broken_seal(result))
    if result.verdict in ("invalid", "incomplete"):
        raise NotIssuedError(*_obstacles(result))
    for layout in layouts_of(result):
        # Whatever a layout says, an inspection in service never renews a verification.
        kinds = [kind for kind in layout.kinds if not (kind in _VERIFYING and _in_service(result))]
        kinds = [kind for kind in kinds if result.verdict in ISSUED_FOR.get(kind, ())]
        if kinds and applies(layout.when, result.evaluator, result.root) is True:
            if lacking := list(_lacking(result, ("date", *(layout.needs if result.ok else ())))):
                raise NotIssuedError(*lacking)
            return kinds[0], layout
    raise NotIssuedError(fault("document.no-layout", result.root.place, rules=result.rules.id, method=result.method.id))


def _broken_seal(result: Result) -> Fault:
    rules, mend = result.rules, say("revisions.mend-broken")
    return fault("revisions.no-certificate", result.root.place, mend=mend, rules=rules.id, revision=rules.revision)


def _obstacles(result: Result) -> Iterator[Fault]:
    place = result.root.place
    yield fault("document.refused", place, verdict=say(f"result.verdict-{result.verdict}"))
    for check in checks_of(result, ("condition", "requirement"), "fail", "undetermined"):
        rule = check.rule
        if (rule.level, check.outcome) == ("condition", "fail") and not check.deviation:
            why, mend = detail(check), check.mend
        elif check.unknown and any(each.outcome == "undetermined" for each in check.judgements):
            why, mend = why_unknown(result.method, check.unknown), Text()
        else:
            continue
        at = check.worst.scope.place if check.worst.scope.place.file else place
        at = next((each.place for each in check.suspicions if each.place.file), at)
        yield fault("document.finding", at, mend=mend, clause=rule.origin, check=rule.title, detail=why)


def _lacking(result: Result, symbols: tuple[str, ...]) -> Iterator[Fault]:
    for symbol in symbols:
        rule = result.method.quantity(symbol)
        members = result.evaluator.members(result.method.level_of(symbol), result.root)
        if isinstance(members, Unknown):
            yield fault("document.needs", result.root.place, label=rule.title, why=why_unknown(result.method, members))
            continue
        for each in (result.figure(symbol, scope) for scope in members):
            if not each.is_known and each.value is not NOT_APPLICABLE:
                yield fault("document.needs", each.scope.place, path=each.scope.path, label=rule.title, why=each.why)


def record_layout(result: Result) -> Layout:
    """The declared record sheet, or else one made from the method's summary and columns."""
    for layout in layouts_of(result):
        if "record" in layout.kinds and may_apply(result, layout.when):
            return layout

    def shown(*names: str) -> tuple[Shown, ...]:
        return tuple(Shown(names=(name,)) for name in names)

    about = (f"about.{key}" for key in ("customer", "instrument", "model", "serial", "maker", "place"))
    blocks = [
        Block(kind="heading", text=say("document.particulars")),
        Block(
            kind="fields", shown=(*shown(*about), Shown(names=("record.rules",), wide=True), *shown("record.method"))
        ),
        Block(kind="heading", text=say("document.results")),
        *(
            Block(kind="table", level=level, shown=shown(*names), numbered=True)
            for level, names in result.method.columns.items()
        ),
        Block(kind="fields", shown=shown(*result.method.summary, "record.verdict")),
        Block(kind="checks", names=("requirement", "condition", "advice")),
    ]
    return Layout(id="", kinds=("record",), blocks=tuple(blocks))
