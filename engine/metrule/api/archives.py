"""Judge whole archives, from files or from columns in memory, and write the rows."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, cast

from metrule.api.checking import RulesRef
from metrule.archives.files import Progress, Source, archive_rows, files_of
from metrule.archives.rows import Row, Rows
from metrule.base.faults import MetruleError
from metrule.base.wording import Lang
from metrule.documents.formats import writer
from metrule.records.context import Context
from metrule.records.mapping import MappingRef
from metrule.rulesets.catalogue import Catalogue

if TYPE_CHECKING:
    from metrule.archives.arrays import JudgedColumns


def record_files(paths: Iterable[str | os.PathLike[str]]) -> list[str]:
    """The files that would be read for these files and folders. A folder that holds no records stands for itself."""
    return [file.name for file in files_of(paths)]


def check_archive(
    sources: Iterable[Source] | str | os.PathLike[str],
    *,
    rules: RulesRef = None,
    method: str | None = None,
    mapping: MappingRef = None,
    catalogue: Catalogue | None = None,
    workers: int | None = None,
    progress: Progress | None = None,
) -> Iterator[Rows | MetruleError]:
    """Judge every record in these files, folders, or pairs of a name and its content, in order and at speed.

    Each Rows holds consecutive records, and iterates over a Row for each. A bad record yields its error, and the rest
    go on. `progress` is told the share of the input that has been read.
    """
    return archive_rows(files_of(sources), Context.of(catalogue, rules, method, mapping), workers, progress)


def check_rows(sources: Iterable[Source] | str | os.PathLike[str], **options: Any) -> Iterator[Row | MetruleError]:
    """As check_archive, a record at a time."""
    for found in check_archive(sources, **options):
        yield from found if isinstance(found, Rows) else [found]


def render_rows(found: Iterable[Rows | MetruleError], format: str = "csv", *, lang: Lang = "en") -> Iterator[str]:
    """What check_archive yields, as pieces of `csv`, `junit` or `summary` text."""
    return cast(Iterator[str], writer("rows", format)(found, lang))


def check_columns(
    columns: Any,
    *,
    rules: RulesRef = None,
    method: str | None = None,
    sizes: Mapping[str, Any] | None = None,
    values: Sequence[str] | None = None,
    catalogue: Catalogue | None = None,
    workers: int | None = None,
) -> JudgedColumns:
    """Judge records of one method that are held as arrays, in a mapping or a data frame, by the names of their fields.

    The columns are a table with a row for each innermost member, unless `sizes` gives the number of members that each
    owner has in each group; a column then has an entry for each member of its own group. `values` names the values to
    keep, such as `error` or `points.error`; by default, the method's headline figures. Raises MetruleError.
    """
    from metrule.archives.arrays import judge_columns

    return judge_columns(Context.of(catalogue, rules, method), columns, sizes, values, workers)
