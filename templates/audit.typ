{% import "markup.typ" as m with context %}
{% import "working.typ" as show with context %}
{% set rules = result.rules %}
{% set title, number_label, number = say("audit.title")(lang), say("audit.record"), result.id %}
{% set warnings, landscape = [say("document.draft", code=rules.code)] if rules.is_draft else [], false %}
{% set warnings = warnings + result.notes | selectattr("kind", "==", "broken-seal") | map(attribute="text") | list %}
{% set provenance = audit.provenance %}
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

{% include "audit.jinja" %}

#end-mark
