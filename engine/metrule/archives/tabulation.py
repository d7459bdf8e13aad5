"""From a batch to its rows."""

from __future__ import annotations

import numpy as np

from metrule.archives.rows import Findings, Rows, headline_values
from metrule.columnar.column import Array, filled
from metrule.columnar.judge import Judged, judge_batch
from metrule.columnar.model import Batch, day_texts
from metrule.evaluation.outcomes import WORST_FIRST
from metrule.evaluation.result import VERDICTS
from metrule.rulesets.model import RuleSet


def tabulate(rules: RuleSet, batch: Batch, ids: list[str], sources: list[str]) -> tuple[Rows, Array]:
    """The rows, and which of them do not count because the exact evaluator must judge the record."""
    judged = judge_batch(batch, headline_values(batch.method))
    figures = {(each.rule.name, each.rule.unit): each.reported("").tolist() for each in judged.figures}
    dates = filled(day_texts(batch.inputs.get("date", np.zeros(1))), batch.size).tolist()
    return Rows(ids, dates, sources, _findings(rules, batch, judged), figures), judged.unsure


def alike(parts: list[Array], size: int) -> tuple[Array, Array]:
    """The first of each kind of record, and each record's kind, by columns of small whole numbers."""
    key, room = np.zeros(size, np.int64), 1
    for part in parts:
        if (choices := int(part.max()) + 1) > int(part.min()) + 1:
            if room * choices >= 2**62:
                key, room = np.unique(key, return_inverse=True)[1], size
            key, room = key * choices + part, room * choices
    _, firsts, kinds = np.unique(key, return_index=True, return_inverse=True)
    return firsts, kinds


def _findings(rules: RuleSet, batch: Batch, judged: Judged) -> list[Findings]:
    firsts, kinds = alike([judged.verdicts, *judged.outcomes.values(), *batch.deviations.values()], batch.size)

    def of_firsts(parts: dict[str, Array]) -> dict[str, list[int]]:
        return {
            name: part.tolist() * len(firsts) if len(part) == 1 else part[firsts].tolist()
            for name, part in parts.items()
        }

    places, waived, found = of_firsts(judged.outcomes), of_firsts(batch.deviations), []
    for kind, verdict in enumerate(judged.verdicts[firsts].tolist()):
        outcomes = {name: WORST_FIRST[each[kind]] for name, each in places.items()}
        accepted = tuple(
            name for name in outcomes if name in waived and waived[name][kind] and outcomes[name] == "fail"
        )
        found.append(Findings(rules, batch.method, VERDICTS[verdict], outcomes, accepted))
    shared: list[Findings] = np.array(found, object)[kinds].tolist()
    return shared
