{% import "working.typ" as show with context %}
{% set rules = result.rules %}
{% set title, number_label, number = say("audit.title")(lang), say("audit.record"), result.id %}
{% set warnings, landscape = [say("document.draft", code=rules.code)] if rules.is_draft else [], false %}
{% set provenance = say("document.provenance", rules=rules.id, revision=rules.revision, digest=rules.digest, record=result.record.digest) %}
{% macro head(keys) %}table.header({% for key in keys %}bold[{{ say("audit." ~ key) }}], {% endfor %}),{% endmacro %}
{% include "style.typ" %}

#set text(size: 8.5pt)
#set par(leading: 0.55em)
#set table(align: left + horizon, stroke: 0.4pt + luma(150), inset: 4pt)
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
#let step = block.with(inset: (left: 6pt, y: 2pt), stroke: (left: 1.5pt + luma(200)), spacing: 5pt)
{% block style %}{% endblock %}

#bold(size: 17pt)[{{ title }}: {{ say("result.verdict-" ~ result.verdict) }}]

#table(
  columns: (1fr, 4fr),
  {% if lab.name %}[{{ say("document.lab") }}], [{{ lab.name }}],{% endif %}
  {% if result.id %}[{{ say("audit.record") }}], [{{ result.id }}],{% endif %}
  {% for label, text in audit.about %}[{{ label }}], [{{ text }}],{% endfor %}
  [{{ say("audit.rules") }}], [{{ rules.code }} {{ rules.title }} ({{ rules.id }})],
  [{{ say("audit.method") }}], [{{ result.method.title }}],
  {% for each in audit.summary %}[{{ each.rule.title }}], [{{ each.text }} {{ each.unit | unit }}],{% endfor %}
  [{{ say("audit.engine") }}], [metrule {{ engine_version }}],
)

#heading[{{ say("audit.outcomes") }}]
#table(
  columns: (10fr, 38fr, 12fr, 14fr, 15fr, 13fr),
  {{ head(("clause", "check", "level", "actual", "limit", "outcome")) }}
  {% for check in audit.applicable %}
  {% set compared = check.worst.comparison %}
  [{{ check.rule.clause or "—" }}], [{{ check.rule.title }}], [{{ say("result.level-" ~ check.rule.level) }}],
  [{{ compared.actual_text if compared }}], [{{ compared.limit_text if compared }}], [{{ show.outcome(check.outcome, check.attested, check.deviation) }}],
  {% endfor %}
)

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
  columns: (1fr,) * {{ (part | length + 1) | number }},
  table.header([], {% for index in part %}{% set field = table.fields[index] %}[{{ field.title }}{% if field.type != "text" %} \ {{ field.symbol | symbol }} #soft[{{ field.unit | unit }}]{% endif %}], {% endfor %}),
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

#heading(level: 2)[{{ first.clause or rule.clause }} {{ rule.title }} {{ show.equation(first.equation or rule.equation) }}]
#block(sticky: true)[
{% if rule.budget %}
{{ say("audit.model") }}: {{ rule.budget.model | math }}
{% else %}
{{ rule.id | symbol }} \= {{ first.formula | math }}
{{ show.bare_units(first) }}
{% endif %}
]
#table(
  columns: ({% if rule.per %}20mm, {% endif %}1fr, 30mm),
  {% for each in calculation.figures %}
  {% if rule.per %}[{{ audit.where(each.scope) }}],{% endif %}
  [{% if rule.budget %}{{ show.budget(each) }}{% else %}{{ show.working(each.working) }}{% endif %} {% if each.is_known %}\= {{ as_node(each.value, each.unit) | math }}{% else %}\ {{ show.outcome("undetermined") }} {{ each.why }}{% endif %}],
  [#soft[{{ say("audit.reported") }}] #bold[{{ each.text }}] {{ each.unit | unit if each.is_known }}],
  {% endfor %}
)
{% endfor %}

#heading[{{ say("audit.checks") }}]
{% for check in audit.applicable %}

#heading(level: 2)[{{ check.rule.clause }} {{ check.rule.title }}]
#block(sticky: true)[#soft[{{ say("result.level-" ~ check.rule.level) }} · {{ check.rule.id }}] #h(1em) {{ check.worst.working.formula | math }}]
#table(
  columns: ({% if check.rule.per %}20mm, {% endif %}1fr, 30mm),
  {% for each in check.judgements if each.outcome != "not-applicable" %}
  {% if check.rule.per %}[{{ each.where }}],{% endif %}
  [{% if each.was_judged %}{{ show.working(each.working) }}{% else %}{{ each.why }}{% endif %}
  {% if each.comparison %}


  #soft[{{ say("audit.actual") }} {{ each.comparison.actual_text }} · {{ say("audit.limit") }} {{ each.comparison.limit_text }} · {{ say("audit.margin") }} {{ each.comparison.margin_text }}]
  {% endif %}],
  [{{ show.outcome(each.outcome, each.attested, check.deviation) }}],
  {% endfor %}
)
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
  {% for check in audit.inapplicable %}[{{ check.rule.clause }}], [{{ check.rule.title }}], [{{ check.why }}],{% endfor %}
)
{% endif %}
#end-mark
