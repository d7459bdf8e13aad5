{% extends "paper.typ" %}

{% block opening %}
#align(center)[
{% block letterhead %}{% if lab.name %}#bold(size: 11pt)[{{ lab.name }}]{% endif %}{% endblock %}


#bold(size: 15pt)[{{ page.title }}]
{% if page.number | length > 30 %}

{{ say("document.labelled", label=page.number_label, text=page.number) }}
{% endif %}
]
{% for warning in page.warnings %}#alert[{{ warning }}]
{% endfor %}
{% endblock %}

{% block closing %}
#v(5mm)
#grid(
  columns: (1fr, 1fr, 1.2fr), gutter: 7mm, inset: (bottom: 1mm), align: bottom, stroke: (bottom: 0.5pt),
  {% for label, text in page.signatures + page.dates %}[{{ say("document.labelled", label=label, text=text) }}],
  {% endfor %}
)
{% endblock %}
