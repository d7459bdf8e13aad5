{% extends "paper.typ" %}
{% macro lines(pairs, label_width=40, gap=3.2, place="center") %}
#grid(
  columns: ({{ label_width | number }}mm, 1fr), row-gutter: {{ gap | number }}mm, inset: (bottom: 1mm), align: (left + bottom, {{ place | safe }} + bottom),
  stroke: (x, _) => if x == 1 { (bottom: 0.5pt) },
  {% for label, text in pairs %}[{{ label }}], text(size: {{ (9 if text | length > 70 else 12) | number }}pt)[{{ text }}],
  {% endfor %}
)
{% endmacro %}

{% block cover %}
#[
#set align(center)
#set text(size: 12pt)
{% block letterhead %}
{% if lab.logo %}#image("logo", width: 70mm, height: 20mm, fit: "contain"){% else %}#v(12mm){% endif %}


{% if lab.name %}#bold(size: 19pt)[{{ lab.name }}]{% else %}#pad(x: 12mm)[{{ lines([(say("document.lab"), "")]) }}]{% endif %}


#text(size: 9pt)[{% for key, text in lab.credentials %}{{ say("document.labelled", label=say("document." ~ key), text=text) }} \
{% endfor %}]
{% endblock %}

#v(1fr)
#bold(size: 27pt{% if lang == "zh" and page.title | length < 9 %}, tracking: 0.25em{% endif %})[{{ page.title }}]

{% for warning in page.warnings %}#pad(x: 12mm, alert[{{ warning }}])
{% endfor %}
#v(1fr)
#pad(x: 12mm)[{{ lines([(page.number_label, page.number)] + page.facts) }}]
#v(1fr)
#pad(x: 12mm, grid(columns: (55mm, 1fr), align: center + horizon, soft[{{ page.seal }}], [{{ lines(page.signatures, 28, 6, "left") }}]))
#v(1fr)
#pad(x: 12mm)[{{ lines(page.dates) }}]
#v(1fr)
{% if lab.contacts %}
#line(length: 100%, stroke: 0.5pt)
#text(size: 9pt)[{% for key, text in lab.contacts %}#box[{{ say("document.labelled", label=say("document." ~ key), text=text) }}]#h(4mm, weak: true) {% endfor %}]
{% endif %}
]
#pagebreak()
{% endblock %}

{% block closing %}
{% for statement in lab.statements %}
#text(size: 8.5pt)[{{ statement }}]

{% endfor %}
{% endblock %}
