"""What a lab would write instead: error, repeatability and counts, with the csv module and floats.

It streams, reads only the five columns that it needs, and validates nothing.
"""

import csv
import math
import sys
from itertools import groupby
from operator import itemgetter


def main(path):
    with open(path, newline="", encoding="utf-8") as stream:  # noqa: PTH123 - pathlib would add to its start-up time
        rows = csv.reader(stream)
        header = next(rows)
        name, grade, flow, meter, reference = map(
            header.index, ("id", "accuracy_class", "set_flow", "meter_flow", "reference_flow")
        )
        out = csv.writer(sys.stdout, lineterminator="\n")
        out.writerow(["id", "verdict", "error", "repeatability", "enough points"])
        for record, own_rows in groupby(rows, itemgetter(name)):
            error = repeatability = 0.0
            points, enough_runs = 0, True
            for _, runs in groupby(own_rows, itemgetter(flow)):
                errors = []
                for row in runs:
                    true_flow = float(row[reference])
                    errors.append((float(row[meter]) - true_flow) / true_flow * 100)
                count = len(errors)
                mean = sum(errors) / count
                error = max(error, abs(mean))
                if count > 1:
                    repeatability = max(repeatability, math.sqrt(sum([(e - mean) ** 2 for e in errors]) / (count - 1)))
                points, enough_runs = points + 1, enough_runs and count >= 3
            mpe = float(row[grade])
            verdict = "invalid" if not enough_runs else "pass" if error <= mpe and repeatability <= mpe / 3 else "fail"
            out.writerow([record, verdict, f"{error:.2f}", f"{repeatability:.2f}", points >= 5])


if __name__ == "__main__":
    main(sys.argv[1])
