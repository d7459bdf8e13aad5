"""The shapes of requests and answers, for the OpenAPI description. The engine, not these, reads and writes them."""

from __future__ import annotations

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from metrule import output_formats


class _Open(BaseModel):
    model_config = ConfigDict(extra="allow")


class Fault(_Open):
    code: str = Field(description="Stable, for programs")
    field: str = Field(description="The path in the record, counted from 0, such as points.0.runs.2.load")
    file: str
    line: int
    column: int
    cell: str
    cause: str
    mend: str
    text: str = Field(description="Place, cause and mend on one line")


class Faults(BaseModel):
    faults: list[Fault]


class Named(BaseModel):
    id: str
    label: str


class RuleSet(_Open):
    id: str
    code: str
    title: str
    status: Literal["in-force", "draft", "withdrawn", "broken"] = Field(
        description="A set that does not load is broken"
    )
    revision: int
    seal: Literal["sealed", "unsealed", "broken"]
    origin: Literal["built-in", "path", "installed"]
    in_force_from: str
    in_force_until: str
    methods: list[Named]


class RulesUsed(_Open):
    id: str
    revision: int
    digest: str
    seal: Literal["sealed", "unsealed", "broken"]


class Value(_Open):
    value: float | bool | str | None = Field(description="Unrounded; null if undetermined")
    unit: str
    reported: str | None = Field(description="As documents print it")


class Check(_Open):
    id: str
    clause: str
    level: Literal["requirement", "condition", "advice"]
    outcome: Literal["pass", "fail", "warn", "undetermined", "not-applicable"]
    text: str


class Note(_Open):
    kind: str
    clause: str
    text: str


class Result(_Open):
    """What `metrule check --format json` prints. Each group of the method is a list whose members have `values`."""

    format: int
    id: str
    method: str
    verdict: Literal["pass", "fail", "invalid", "incomplete", "calibrated"]
    rules: RulesUsed
    record: dict[str, Any] = Field(description="The inputs as read, enough to recompute")
    values: dict[str, Value]
    checks: list[Check]
    notes: list[Note]


_BINARY = {"schema": {"type": "string", "format": "binary"}}
_RECORD = {
    "type": "object",
    "description": "A record. Its fields are in the schema of its method",
    "properties": {name: {"type": "string"} for name in ("rules", "method", "id")},
    "additionalProperties": True,
}
RECORD_BODY = {"requestBody": {"required": True, "content": {"application/json": {"schema": _RECORD}}}}
FILE_BODY = {"requestBody": {"required": True, "content": {"application/octet-stream": _BINARY}}}


def files(*formats: str) -> dict[int | str, dict[str, Any]]:
    return {200: {"content": {output_formats()[format].media_type: _BINARY for format in formats}}}
