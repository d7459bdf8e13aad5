"""metrule form"""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from pathlib import Path

import metrule
from metrule import FILE_BYTES, MetruleError, Place, fault, say, write_whole
from metrule.cli.shell import ALL_WELL, Commands, Options, catalogue_of


def register(commands: Commands) -> None:
    parser = commands.add("form", "form.command", run)
    parser.option("ref", metavar="REF", help="cli.ref")
    parser.option("method", nargs="?", metavar="METHOD", help="form.option-method")
    parser.option("--to", metavar="OUT", help="form.option-to")
    parser.option("--set", action="append", default=[], metavar="FIELD=VALUE", help="form.option-set")
    parser.option("--force", action="store_true", help="form.option-force")


def _given(settings: list[str]) -> dict[str, object]:
    fields: dict[str, object] = {}
    about: dict[str, str] = {}
    for setting in settings:
        name, equals, value = setting.partition("=")
        if not equals:
            raise MetruleError(fault("form.not-a-setting", Place(), text=setting))
        if name.startswith("about."):
            about[name.removeprefix("about.")] = value
        else:
            fields[name] = value
    return fields | {"about": about}


def run(options: Options) -> int:
    # An ending that is no format's is refused under its own name.
    form = (metrule.format_of(options.to, "form") or Path(options.to).suffix.lower()[1:]) if options.to else "yaml"
    content = metrule.blank_form(
        options.ref,
        options.method,
        form,
        lang=options.lang,
        given=_given(options.set),
        catalogue=catalogue_of(options),
    )
    _warn_if_out_of_reach(options)
    if not options.to:
        sys.stdout.write(content.decode())
        return ALL_WELL
    if not options.force and _holds_data(Path(options.to), content, options):
        raise MetruleError(fault("form.exists", Place(options.to)))
    write_whole(Path(options.to), content)
    return ALL_WELL


def _warn_if_out_of_reach(options: Options) -> None:
    """A form names its rules by id, which for a folder or a pack may find other rules, or none."""
    catalogue = catalogue_of(options)
    rules = metrule.load_rules(options.ref, catalogue=catalogue)
    for ref in (rules.ref, f"{rules.id}:r{rules.revision}"):
        with suppress(MetruleError):
            found = metrule.load_rules(ref, catalogue=catalogue)
            if found.digest == rules.digest:
                return
            if found.revision == rules.revision:
                break
    print(say("revisions.form-leads-elsewhere", name=rules.id)(options.lang), file=sys.stderr)


def _holds_data(path: Path, content: bytes, options: Options) -> bool:
    """The file may be an earlier form that now holds a day's readings."""
    if not os.path.isfile(path):  # noqa: PTH113 - pathlib raises for a name that is too long
        return False
    try:
        if path.stat().st_size > FILE_BYTES:
            return True
        earlier = path.read_bytes()
    except OSError:
        return True
    drafts = (
        [] if earlier in (b"", content) else metrule.read_records(earlier, str(path), catalogue=catalogue_of(options))
    )
    return any(draft.faults or draft.fields.keys() - {"rules", "method"} for draft in drafts)
