"""The four checks in other rule engines: python peers.py openfisca|zen ARRAYS.npz ROUNDS

It needs only numpy and the engine, so it can run in an environment of its own. The rules and the inputs are built
before the clock starts. It prints the seconds of each round, the verdicts (as by_hand.py numbers them) and the version.
"""

import json
import sys
import time
from importlib.metadata import version
from itertools import islice

import numpy as np


def openfisca(data):
    from openfisca_core.entities import build_entity
    from openfisca_core.periods import DateUnit
    from openfisca_core.simulations import Simulation
    from openfisca_core.taxbenefitsystems import TaxBenefitSystem
    from openfisca_core.variables import Variable

    run = build_entity("run", "runs", "Run", is_person=True)
    point = build_entity("point", "points", "Point", roles=[{"key": "repeat", "plural": "repeats"}])
    meter = build_entity("meter", "meters", "Meter", roles=[{"key": "trial", "plural": "trials"}])
    system = TaxBenefitSystem([run, point, meter])

    def define(name, entity, kind=float, formula=None):
        body = {"value_type": kind, "entity": entity, "definition_period": DateUnit.YEAR}
        system.add_variable(type(name, (Variable,), body | ({"formula": formula} if formula else {})))

    def run_error(runs, year):
        return (runs("meter_flow", year) - runs("reference_flow", year)) / runs("reference_flow", year) * 100

    def mean(points, year):
        return points.sum(points.members("run_error", year)) / points("count", year)

    def stdev(points, year):
        deviations = points.members("run_error", year) - points.project(points("mean", year))
        return np.sqrt(points.sum(deviations * deviations) / (points("count", year) - 1))

    def accurate(meters, year):
        return meters.max(np.abs(meters.members.point("mean", year))) <= meters("accuracy_class", year)

    def repeatable(meters, year):
        return meters.max(meters.members.point("stdev", year)) <= meters("accuracy_class", year) / 3

    define("meter_flow", run)
    define("reference_flow", run)
    define("accuracy_class", meter)
    define("run_error", run, float, run_error)
    define("count", point, int, lambda points, year: points.nb_persons())
    define("mean", point, float, mean)
    define("stdev", point, float, stdev)
    define("accurate", meter, bool, accurate)
    define("repeatable", meter, bool, repeatable)
    define("enough_runs", meter, bool, lambda meters, year: ~meters.any(meters.members.point("count", year) < 3))
    # Groups cannot nest, so a meter counts its points through their runs.
    define("enough_points", meter, bool, lambda m, year: m.sum(1 / m.members.point("count", year)) > 4.5)

    point_of_run = np.repeat(np.arange(len(data["runs"])), data["runs"])
    meter_of_run = np.repeat(np.arange(len(data["points"])), data["points"])[point_of_run]

    def judge():
        populations = system.instantiate_entities()
        populations["run"].count = len(point_of_run)
        for name, owners in (("point", point_of_run), ("meter", meter_of_run)):
            populations[name].count, populations[name].members_entity_id = int(owners[-1]) + 1, owners
        simulation = Simulation(system, populations)
        for name in ("meter_flow", "reference_flow", "accuracy_class"):
            simulation.set_input(name, "2026", data[name])
        found = [
            simulation.calculate(name, "2026") for name in ("accurate", "repeatable", "enough_runs", "enough_points")
        ]
        return np.where(found[2], ~(found[0] & found[1]), 2).tolist()

    return judge, version("openfisca-core")


def zen(data):
    from zen import ZenEngine

    formulas = {
        "errors": "map(points, map(#, (#.q - #.q_s) / #.q_s * 100))",
        "accurate": "max(map($.errors, abs(avg(#)))) <= mpe",
        # ZEN has no square root, so it is the variance that is compared.
        "repeatable": "max(map($.errors, (sum(map(#, # * #)) - sum(#) * avg(#)) / (len(#) - 1))) <= mpe * mpe / 9",
        "enough_runs": "all(points, len(#) >= 3)",
        "enough_points": "len(points) >= 5",
    }
    expressions = [{"id": key, "key": key, "value": formula} for key, formula in formulas.items()]
    graph = {
        "nodes": [
            {"id": "in", "name": "in", "type": "inputNode"},
            {"id": "checks", "name": "checks", "type": "expressionNode", "content": {"expressions": expressions}},
            {"id": "out", "name": "out", "type": "outputNode"},
        ],
        "edges": [
            {"id": "first", "sourceId": "in", "targetId": "checks"},
            {"id": "second", "sourceId": "checks", "targetId": "out"},
        ],
    }
    engine = ZenEngine({"loader": {"type": "static", "content": {"checks": graph}}})
    runs = (
        {"q": q, "q_s": q_s}
        for q, q_s in zip(data["meter_flow"].tolist(), data["reference_flow"].tolist(), strict=True)
    )
    points = (list(islice(runs, count)) for count in data["runs"].tolist())
    requests = [
        {"key": "checks", "context": json.dumps({"mpe": mpe, "points": list(islice(points, count))})}
        for mpe, count in zip(data["accuracy_class"].tolist(), data["points"].tolist(), strict=True)
    ]

    def judge():
        batches = (engine.evaluate_batch(requests[start : start + 1000]) for start in range(0, len(requests), 1000))
        results = (each["data"]["result"] for batch in batches for each in batch)
        return [int(not (each["accurate"] and each["repeatable"])) if each["enough_runs"] else 2 for each in results]

    return judge, version("zen-engine")


def main(engine, arrays, rounds):
    judge, release = {"openfisca": openfisca, "zen": zen}[engine](dict(np.load(arrays)))
    seconds = []
    for _ in range(int(rounds)):
        start = time.perf_counter()
        verdicts = judge()
        seconds.append(time.perf_counter() - start)
    print(json.dumps({"seconds": seconds, "verdicts": verdicts, "version": release}))


if __name__ == "__main__":
    main(*sys.argv[1:])
