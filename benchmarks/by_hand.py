"""The four checks written for the purpose in numpy. Nothing is validated, and no close call is looked for."""

import numpy as np


def verdicts(data):
    """0 for pass, 1 for fail and 2 for invalid; and whether each record has enough points."""
    points, runs, mpe = data["points"], data["runs"], data["accuracy_class"]
    first_runs, first_points = np.cumsum(runs) - runs, np.cumsum(points) - points
    errors = (data["meter_flow"] - data["reference_flow"]) / data["reference_flow"] * 100
    means = np.add.reduceat(errors, first_runs) / runs
    deviations = errors - np.repeat(means, runs)
    repeatabilities = np.sqrt(np.add.reduceat(deviations * deviations, first_runs) / (runs - 1))
    accurate = np.maximum.reduceat(np.abs(means), first_points) <= mpe
    repeatable = np.maximum.reduceat(repeatabilities, first_points) <= mpe / 3
    enough_runs = np.minimum.reduceat(runs, first_points) >= 3
    return np.where(enough_runs, ~(accurate & repeatable), 2), points >= 5
