"""Validate a rule file against the JSON Schema, and word what is wrong for an editor."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from metrule.base.faults import Fault, Place, fault, nearest, shortened, suggestion
from metrule.base.tree import Mapping, Scalar, Sequence, Tree, kept_faults, plain
from metrule.base.wording import LANGUAGES, Text, say


@cache
def _definitions() -> dict[str, Any]:
    text = Path(__file__).with_name("schema.yaml").read_text(encoding="utf-8")
    definitions: dict[str, Any] = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    definitions["$defs"]["wording"]["properties"] |= {lang: {"$ref": "#/$defs/scalar"} for lang in LANGUAGES}
    return definitions


def schema(kind: str) -> dict[str, Any]:
    """The schema of a `ruleset`, `part` or `library` file, or of one kind of item."""
    return {**_definitions(), "$ref": f"#/$defs/{kind}"}


def validate(tree: Tree, kind: str) -> list[Fault]:
    from jsonschema import Draft202012Validator

    faults = kept_faults(tree)
    for error in Draft202012Validator(schema(kind)).iter_errors(plain(tree)):
        faults += _worded(error, tree)
    return sorted(dict.fromkeys(faults), key=lambda item: (item.place.line, item.place.column))


def _follow(tree: Tree, path: list[Any]) -> tuple[Tree, Place]:
    place = tree.place
    for step in path:
        if isinstance(tree, Mapping):
            place = tree.place_of(step)
            tree = tree.entries[step]
        elif isinstance(tree, Sequence):
            tree = tree.items[step]
            place = tree.place
    return tree, tree.place if isinstance(tree, Scalar) and tree.text else place


def _worded(error: Any, root: Tree) -> Iterator[Fault]:
    tree, place = _follow(root, list(error.absolute_path))
    path = ".".join(map(str, error.absolute_path))
    text = shortened(str(error.instance))
    match error.validator, tree:
        case "additionalProperties", Mapping():
            known = error.schema["properties"]
            for key in [key for key in tree.entries if key not in known]:
                mend = _key_mend(key, tree, known)
                yield fault("rules.unknown-key", tree.place_of(key), path=path, mend=mend, key=shortened(key))
        case "required", Mapping():
            for key in [key for key in error.validator_value if key not in tree.entries]:
                yield fault("rules.missing-key", place, path=path, key=key)
        case "dependentRequired", Mapping():
            for key, (needed,) in error.validator_value.items():
                if key in tree.entries and needed not in tree.entries:
                    yield fault("rules.missing-key", place, path=path, key=needed)
        case "enum", _:
            options = [option for option in error.validator_value if isinstance(option, str)]
            yield fault("rules.not-allowed", place, path=path, mend=suggestion(text, options), text=text)
        case "pattern", _:
            place = tree.place_of(error.instance) if isinstance(tree, Mapping) else place
            yield fault(
                "rules.wrong-form", place, path=path, text=text, form=say(f"rules.form-{error.schema['title']}")
            )
        case "type", _:
            wanted = error.validator_value if isinstance(error.validator_value, str) else error.validator_value[0]
            blank = isinstance(tree, Scalar) and not tree.text
            # A key of an item that has slipped to the left is taken for the next item.
            slipped = wanted == "object" and len(error.path) > 1 and _is_known_key(error.path[-1])
            mend = say("source.mend-indent") if blank or slipped else Text()
            yield fault("rules.wrong-shape", place, path=path, mend=mend, shape=say(f"rules.shape-{wanted}"))
        case _:
            sized = "maxItems" in error.schema
            yield fault("rules.needs-two" if sized else "rules.empty", place, path=path)


def _is_known_key(key: str) -> bool:
    return any(key in each.get("properties", ()) for each in _definitions()["$defs"].values())


def _key_mend(key: str, holder: Mapping, known: dict[str, Any]) -> Text:
    if key.startswith("\u3000"):
        return say("source.mend-odd-space")
    if "：" in key or "，" in key:
        return say("source.mend-wide-colon")
    entry = holder.entries[key]
    if isinstance(entry, Scalar) and not entry.text and holder.place_of(key).line == holder.place.line:
        return say("rules.mend-comma")
    if close := nearest(key, known, 0.7):
        return say("source.did-you-mean", name=close)
    heads_a_block = isinstance(entry, Mapping) or (isinstance(entry, Scalar) and not entry.text)
    return say("source.mend-indent") if _is_known_key(key) or heads_a_block else suggestion(key, known)
