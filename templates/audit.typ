{% import "working.typ" as show with context %}
{% set rules = result.rules %}
{% set title, number_label, number = say("audit.title")(lang), say("audit.record"), result.id %}
{% set warnings, landscape = [say("document.draft", code=rules.code)] if rules.is_draft else [], false %}
{% set warnings = warnings + result.notes | selectattr("kind", "==", "broken-seal") | map(attribute="text") | list %}
{% set provenance = audit.provenance %}
{% macro head(keys) %}table.header({% for key in keys %}bold[{{ say("audit." ~ key) }}], {% endfor %}),{% endmacro %}
{# A row that is kept in one piece would be cut off if it were taller than the page. #}
{% macro breakable(working) %}{% if working.size > 100 %}true{% else %}false{% endif %}{% endmacro %}
{# A long name is wider than its column, and as mathematics it could not wrap. #}
{% macro narrow(name) %}{% if name | length > 12 %}{% for part in name.split("_") %}#box[{{ part }}{{ "_" if not loop.last }}];{% endfor %}{% else %}{{ name | symbol }}{% endif %}{% endmacro %}
{% include "style.typ" %}

#set text(size: 8.5pt)
#set par(leading: 0.55em)
#set table(align: left + horizon, stroke: 0.4pt + luma(150), inset: 4pt)
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
#let step = block.with(inset: (left: 6pt, y: 2pt), stroke: (left: 1.5pt + luma(200)), spacing: 5pt)
{% block style %}{% endblock %}

#bold(size: 17pt)[{{ title }}{{ say("audit.colon") }}{{ say("result.verdict-" ~ result.verdict) }}]

#table(
  columns: (1fr, 4fr),
  {% if lab.name %}[{{ say("document.lab") }}], [{{ lab.name }}],{% endif %}
  {% if result.id %}[{{ say("audit.record") }}], [{{ result.id }}],{% endif %}
  {% for label, text in audit.about %}[{{ label }}], [{{ text }}],{% endfor %}
  [{{ say("audit.rules") }}], [{{ rules.code }} {{ rules.title }} ({{ rules.id }})],
  [{{ say("audit.method") }}], [{{ result.method.title }}],
  {% for each in audit.summary %}[{{ each.rule.title }}], [{{ worded(each) }} {{ each.unit | unit }}],{% endfor %}
  [{{ say("audit.engine") }}], [metrule {{ engine_version }}],
)

#heading[{{ say("audit.outcomes") }}]
#table(
  columns: (auto, 1fr, auto, auto, 31mm, auto),
  {{ head(("clause", "check", "level", "actual", "limit", "outcome")) }}
  {% for check in audit.applicable %}
  {% set compared = check.worst.comparison %}
  [{{ check.rule.clause or "—" }}], [{{ check.rule.title | tied }}], [{{ say("result.level-" ~ check.rule.level) }}],
  [{{ restated(compared.actual_text, compared.unit, lang) if compared }}], [{{ limits(compared, lang) if compared }}], [{{ show.outcome(check.outcome, check.attested, check.deviation) }}],
  {% endfor %}
)

{% if audit.doubts or audit.doubts_passed %}
#heading[{{ say("doubt.heading") }}]
{% for check, detail in audit.doubts %}
#bold(fill: red-ink)[{{ check.outcome_text }}] {{ check.rule.title | tied }} #soft[{{ check.rule.id }}]#linebreak();{{ detail }}#parbreak()
{% endfor %}
{% if audit.doubts_passed %}#soft[{{ say("doubt.none-raised", count=audit.doubts_passed) }}]{% endif %}

{% endif %}

{% if result.notes %}
#heading[{{ say("audit.notes") }}]
{% for note in result.notes %}

#bold[{{ note.clause }}] {{ note.text }}
{% if note.differences %}

#soft[{{ say("audit.reason") }}: {{ rules.readings[note.id].reason }}]
#table(
  columns: (3fr, 1fr, 1fr),
  {{ head(("quantity", "adopted", "printed")) }}
  {% for difference in note.differences %}[{{ difference.label }}], {% for side in difference_sides(difference) %}[{{ side }}], {% endfor %}{% endfor %}
)
{% endif %}
{% endfor %}
{% endif %}

#heading[{{ say("result.inputs") }}]
{% for table in audit.inputs %}
{% if table.group %}
#heading(level: 2)[{{ table.group.title }}]
{% for part in range(table.fields | length) | batch(6) %}
#table(
  columns: (auto,) + (1fr,) * {{ part | length | number }},
  table.header([], {% for index in part %}{% set field = table.fields[index] %}[{{ field.title }}{% if field.type != "text" %} \ {{ narrow(field.symbol) }} #soft[{{ field.unit | unit }}]{% endif %}], {% endfor %}),
  {% for place, cells in table.rows %}[{{ place }}], {% for index in part %}[{{ cells[index] }}], {% endfor %}{% endfor %}
)
{% endfor %}
{% else %}
#table(
  columns: (5fr, 3fr, 4fr, 1.2fr),
  {{ head(("quantity", "symbol", "value", "unit")) }}
  {% for field in table.fields %}[{{ field.title }}], [{{ field.symbol | symbol }}], [{{ table.rows[0][1][loop.index0] }}], [{{ field.unit | unit }}],{% endfor %}
)
{% endif %}
{% endfor %}

#heading[{{ say("audit.calculation") }}]
#soft[{{ say("audit.precision") }}]
{% for calculation in audit.calculations %}
{% set rule = calculation.rule %}
{% set first = calculation.figures[0].working %}

#heading(level: 2)[{{ first.clause or rule.clause }}#h(0.7em, weak: true){{ rule.title }} {{ show.equation(first.equation or rule.equation) }}]
#block(sticky: true)[
{% if rule.budget %}
{{ say("audit.model") }}: {{ show.formula(rule.budget.model) }}
{% else %}
{{ rule.id | symbol }} \= {{ show.formula(first.formula) }}
{{ show.bare_units(first) }}
{{ show.shared(calculation.rows) }}
{% endif %}
]
#table(
  columns: ({% if rule.per %}auto, {% endif %}1fr, auto),
  {% for each in (calculation.figures[:1] if calculation.is_alike else calculation.figures) %}
  {% if rule.per %}[#soft[{{ audit.where(each.scope) }}{% if calculation.is_alike %} – \ {{ audit.where(calculation.figures[-1].scope) }}{% endif %}]],{% endif %}
  [{% if rule.budget %}{{ show.budget(each, calculation.figures[0]) }}{% else %}{{ show.working(calculation.rows.workings[loop.index0], as_node(each.value, each.unit)) }}{% endif %}{% if not each.is_known %}#parbreak();{{ show.outcome("undetermined") }} {{ each.why }}{% endif %}],
  table.cell(breakable: {% if rule.budget %}true{% else %}{{ breakable(each.working) }}{% endif %})[#soft[{{ say("audit.reported") }}] #bold[{{ worded(each) }}] {{ each.unit | unit if each.is_known }}],
  {% endfor %}
)
{% endfor %}

#heading[{{ say("audit.checks") }}]
{% for check in audit.applicable %}

#heading(level: 2)[{{ check.rule.clause }}#h(0.7em, weak: true){{ check.rule.title | tied }}]
{% for ruling in audit.rulings(check) %}
{% set placed = ruling.judgements[0].where and not ruling.is_alike %}
#block(sticky: true)[{% if loop.first %}#soft[{{ say("result.level-" ~ check.rule.level) }} · {{ check.rule.id }}] #h(1em) {% endif %}{{ show.formula(ruling.formula) }}
{{ show.shared(ruling.rows) }}]
#table(
  columns: ({% if placed %}auto, {% endif %}1fr, 24mm),
  {% for each in ruling.judgements %}
  {% if placed %}[#soft[{{ each.where }}]],{% endif %}
  [{% if each.was_judged %}{{ show.working(ruling.rows.workings[loop.index0]) }}{% else %}{{ each.why }}{% endif %}
  {% if each.comparison %}#parbreak();#soft[{{ show.compared(each.comparison) }}]{% endif %}],
  table.cell(breakable: {{ breakable(each.working) }})[{{ show.outcome(each.outcome, each.attested, check.deviation) }}],
  {% endfor %}
)
{% endfor %}
{% endfor %}

{% if audit.legend %}
#heading[{{ say("audit.legend") }}]
#table(columns: (1fr, 5fr), {% for name, meaning in audit.legend.items() %}[{{ name }}], [{{ meaning }}], {% endfor %})
{% endif %}

{% if audit.inapplicable %}
#heading[{{ say("audit.inapplicable") }}]
#table(
  columns: (1fr, 4fr, 4fr),
  {{ head(("clause", "check", "why")) }}
  {% for check in audit.inapplicable %}[{{ check.rule.clause }}], [{{ check.rule.title | tied }}], [{{ check.why }}],{% endfor %}
)
{% endif %}
#end-mark
