"""Rule sets for the terminal: the list of them, the history of one, and what one asks for and checks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from metrule.base.faults import printable
from metrule.base.text_table import aligned
from metrule.base.wording import Lang, joined, say
from metrule.comparison.revision_log import Revision
from metrule.expressions.printing import to_text
from metrule.rulesets.catalogue import Listing
from metrule.rulesets.clauses import clause_order
from metrule.rulesets.model import Input, Method, RuleSet


def listing_text(listings: Iterable[Listing], lang: Lang) -> str:
    """Why a set does not load is told below the list."""
    listed = list(listings)
    rows = [
        (
            each.id,
            each.code,
            say("revisions.status-broken" if each.faults else f"result.status-{each.status}")(lang),
            "" if each.header_faults else f"r{each.revision}",
            "" if each.faults else say(f"revisions.seal-{each.seal}")(lang),
            say(f"revisions.origin-{each.origin}")(lang),
            each.title(lang),
            ", ".join(each.methods),
        )
        for each in listed
    ]
    faults = [printable(each.faults[0].describe(lang)) for each in listed if each.faults]
    return "\n".join([*aligned(rows), *([""] if faults else []), *faults]) + "\n"


def log_text(log: Iterable[Revision], lang: Lang) -> str:
    return "\n".join("".join(printable(line) + "\n" for line in _revision(each, lang)) for each in log)


def _revision(entry: Revision, lang: Lang) -> Iterator[str]:
    when = entry.date or say("revisions.not-released")(lang)
    yield f"{entry.rules.id}  r{entry.revision}  {when}  {entry.rules.seal_text(lang)}"
    yield from (f"  {line}" for line in (*entry.reason(lang).splitlines(), entry.digest))
    if entry.changes:
        counts = (say("diff.count", effect=say(f"diff.effect-{k}"), count=n) for k, n in entry.changes.counts.items())
        yield f"  {(joined(counts, '，') or say('diff.no-changes'))(lang)}"
        for each in entry.changes.listed:
            effect = f"[{say(f'diff.effect-{each.effect}')(lang)}]"
            yield "    " + "  ".join(filter(None, (effect, each.clause, each.id, each.label(lang))))
            # A long change is for `diff` to show.
            if each.old and each.new and each.old != each.new and len(each.old(lang) + each.new(lang)) <= 100:
                yield f"        {each.old(lang)}  →  {each.new(lang)}"


def overview_text(rules: RuleSet, methods: Iterable[Method], lang: Lang) -> str:
    facts = {
        "status": say(f"result.status-{rules.status}")(lang),
        "in-force": rules.in_force_from and f"{rules.in_force_from} – {rules.in_force_until}",
        "replaces": ", ".join(rules.replaces),
        "revision": f"{rules.revision} ({rules.seal_text(lang)})",
        "imports": ", ".join(rules.imports),
        "digest": rules.digest,
    }
    lines = [f"{rules.id}  {rules.code}  {rules.title(lang)}"]
    lines += aligned([(say(f"result.{key}")(lang), fact) for key, fact in facts.items() if fact], indent="  ")
    for method in methods:
        lines += _method(method, lang)
    return "\n".join(lines) + "\n"


def _method(method: Method, lang: Lang) -> Iterator[str]:
    yield from ("", f"{method.id}  {method.title(lang)}", f"  {say('result.inputs')(lang)}")
    fields = [field for field in method.inputs.values() if not (field.built_in and field.per)]
    fields.sort(key=lambda field: method.ancestry(field.per))
    paths = [".".join((*method.ancestry(field.per)[1:], field.field)) for field in fields]
    rows = [(path, field.title(lang), _accepts(field, lang)) for path, field in zip(paths, fields, strict=True)]
    yield from aligned(rows, indent="    ")
    yield f"  {say('result.checks')(lang)}"
    checks = sorted(method.checks.values(), key=lambda check: (bool(check.doubt), clause_order(check.clause)))
    yield from aligned([(c.clause, c.standing(lang), c.id, c.title(lang)) for c in checks], indent="    ")


def _accepts(field: Input, lang: Lang) -> str:
    options = " | ".join(field.one_of_texts or [word for word, _ in field.choices])
    kind = "" if options or field.type == "number" else say(f"result.type-{field.type}")(lang)
    when = say("result.when", when=to_text(field.when))(lang) if field.when else ""
    return "  ".join(filter(None, (options, kind, field.unit, when)))
