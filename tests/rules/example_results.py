"""Vary an example record, judge it and read the result."""

from pathlib import Path

import yaml

import metrule

ROOT = Path(__file__).parents[2]


def read(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def example(name, **changes):
    """A change to None removes the field."""
    record = read(ROOT / "examples" / f"{name}.yaml") | changes
    return {key: value for key, value in record.items() if value is not None}


def judge(record, **options):
    return metrule.check(record, **options).to_dict()


def value(node, name):
    return node["values"].get(name, {}).get("value")


def outcome(result, check_id):
    return next(check["outcome"] for check in result["checks"] if check["id"] == check_id)
