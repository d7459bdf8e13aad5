"""A synthetic archive of JJG 640 indication-error tests, shaped like a lab's.

Meters differ in size, range, class and bias. Most are tested at five flows, three times each. Some are out of
tolerance, some are noisy, some were run only twice at a point, and a few have no humidity reading.
"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

HEADER = (
    "rules,method,id,date,stage,markings_ok,appearance_ok,documents_ok,conditions_attested,ambient_temperature,"
    "relative_humidity,atmospheric_pressure,accuracy_class,facility_uncertainty,pipe_diameter,flow_min,flow_max,"
    "set_flow,meter_flow,reference_flow,water_temperature\n"
)
_SIZES = np.array([(50, 30), (80, 80), (100, 120), (150, 300), (200, 500), (300, 1200)])
_SHARES = np.array([1, 0.75, 0.5, 0.25, 0.1])
_AT_A_TIME = 20_000


def archive(count: int, seed: int = 0) -> dict[str, Any]:
    """Arrays with an entry for each record, point or run; `points` and `runs` count each owner's members."""
    random = np.random.default_rng(seed)
    bore, top = _SIZES[random.integers(len(_SIZES), size=count)].T
    grade = random.choice([0.5, 1.0, 1.5, 2.0, 2.5], count, p=[0.2, 0.45, 0.2, 0.1, 0.05])
    points = np.where(random.random(count) < 0.03, 4, 5)
    meter = np.repeat(np.arange(count), points)
    place = np.arange(len(meter)) - (np.cumsum(points) - points)[meter]
    set_flow = np.round(top[meter] * _SHARES[np.where(place == points[meter] - 1, 4, place)], 3)
    runs = random.choice([2, 3, 6], len(meter), p=[0.004, 0.986, 0.01])
    point = np.repeat(np.arange(len(meter)), runs)
    bias = random.normal(0, 0.35 * grade)[meter] + random.normal(0, 0.15 * grade[meter])
    noise = 0.07 * grade * random.lognormal(0, 0.5, count)
    reference = np.round(set_flow[point] * random.normal(1, 0.004, len(point)), 3)
    error = bias[point] + random.normal(0, noise[meter][point])
    return {
        "points": points,
        "runs": runs,
        "day": np.datetime64("2018-01-02") + random.integers(3000, size=count),
        "stage": random.choice(["initial", "subsequent"], count, p=[0.3, 0.7]),
        "appearance_ok": random.random(count) > 0.005,
        "ambient_temperature": np.round(random.normal(21, 3, count), 1),
        "relative_humidity": np.where(random.random(count) < 0.01, np.nan, random.integers(35, 80, count)),
        "atmospheric_pressure": np.round(random.normal(101, 0.8, count), 1),
        "accuracy_class": grade,
        "facility_uncertainty": random.choice([0.05, 0.1, 0.2], count, p=[0.3, 0.65, 0.05]),
        "pipe_diameter": np.round(bore * random.normal(1, 0.004, count), 2),
        "flow_min": top / 10,
        "flow_max": top.astype(float),
        "set_flow": set_flow,
        "meter_flow": np.round(reference * (1 + error / 100), 3),
        "reference_flow": reference,
        "water_temperature": np.round(
            random.uniform(12, 28, count)[meter][point] + random.normal(0, 0.15, len(point)), 1
        ),
    }


def _lines(data: dict[str, Any], first: int) -> Iterator[str]:
    column = {name: part.tolist() for name, part in data.items()}
    points = zip(column["set_flow"], column["runs"], strict=True)
    runs = zip(column["meter_flow"], column["reference_flow"], column["water_temperature"], strict=True)
    for index, count in enumerate(column["points"]):
        own = {name: part[index] for name, part in column.items()}
        humidity = "" if np.isnan(own["relative_humidity"]) else f"{own['relative_humidity']:g}"
        head = (
            f"jjg640@2016,indication-error,SYNTHETIC-{first + index:07},{own['day']},{own['stage']},yes,"
            f"{'yes' if own['appearance_ok'] else 'no'},yes,yes,{own['ambient_temperature']},{humidity},"
            f"{own['atmospheric_pressure']},{own['accuracy_class']},{own['facility_uncertainty']},"
            f"{own['pipe_diameter']},{own['flow_min']:g},{own['flow_max']:g}"
        )
        for _ in range(count):
            flow, repeats = next(points)
            for _ in range(repeats):
                yield "{},{:g},{},{},{}\n".format(head, flow, *next(runs))


def write_archive(path: Path, count: int) -> int:
    """Returns the number of rows."""
    rows = 0
    with path.open("w", encoding="utf-8", newline="") as stream:
        stream.write(HEADER)
        for first in range(0, count, _AT_A_TIME):
            data = archive(min(_AT_A_TIME, count - first), seed=first)
            stream.writelines(_lines(data, first))
            rows += len(data["meter_flow"])
    return rows
