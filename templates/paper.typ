{# What certificates and record sheets share: the paper, and the pieces that a layout gave. #}
{% macro cell(each) %}
table.cell(
{%- if each.rows > 1 %}rowspan: {{ each.rows | number }}, {% endif %}
{%- if each.columns > 1 %}colspan: {{ each.columns | number }}, {% endif %}
{%- if each.rows <= 16 and each.text | length < 400 and each.text.count("\n") < 10 %}breakable: false, {% endif %}
{%- if each.role in ("head", "label") %}fill: luma(243), {% endif %}
{%- if each.role in ("label", "text") %}align: left + horizon{% endif %})[
{%- if each.role == "bad" %}#bold(fill: red-ink)[{{ each.text }}]{% elif each.text %}{{ each.text }}{% else %}#box(width: {% if each.unit %}4em{% else %}0em{% endif %}, height: 1em);{% endif %}
{%- if each.symbol %} {{ each.symbol | symbol }}{% endif %}
{%- if each.unit and each.role in ("head", "label") %}{% if each.role == "head" %} \{% endif %} #box[{{ "(" ~ each.unit ~ ")" }}]
{%- elif each.unit %}{% if each.unit != "°" %}~{% endif %}#box[{{ each.unit }}]{% endif %}],
{% endmacro %}
{% set title, number_label, number = page.title, page.number_label, page.number %}
{% set warnings, provenance, landscape = page.warnings, page.provenance, page.landscape %}
{% include "style.typ" %}

{% block style %}{% endblock %}
{% block cover %}{% endblock %}
{% block opening %}{% endblock %}
{% for piece in page.pieces %}
{# The signatures and the end mark never stand alone on a page. #}
{% set sticky = loop.last and piece.is_short %}

{% if piece.kind == "heading" %}
#heading[{{ piece.text }}]
{% elif piece.kind == "grid" %}
{% if piece.text %}#block(sticky: true, below: 1.5mm)[{{ piece.text }}]{% endif %}

#block({% if sticky %}sticky: true, {% endif %}breakable: {% if piece.grid.is_short %}false{% else %}true{% endif %}, text(size: {{ piece.grid.size | number }}pt, table(
  columns: ({% for width in piece.grid.widths %}{{ width | number }}fr, {% endfor %}),
  {% if piece.grid.head %}
  table.header({% for row in piece.grid.head %}{% for each in row %}{{ cell(each) }}{% endfor %}{% endfor %}),
  {% endif %}
  {% for row in piece.grid.body %}{% for each in row %}{{ cell(each) }}{% endfor %}{% endfor %}
)))
{% elif piece.kind == "plot" %}
#block({% if sticky %}sticky: true, {% endif %}breakable: false, width: 100%, align(center)[#image(bytes({{ piece.svg | string }}), width: 140mm, alt: {{ piece.text | string }}) {{ piece.text }}])
{% elif piece.kind == "alert" %}
#alert[{{ piece.text }}]
{% elif sticky %}
#block(sticky: true, spacing: 0.7em)[{{ piece.text }}]
{% else %}
{{ piece.text }}
{% endif %}
{% endfor %}

#block(breakable: false, width: 100%)[
{% block closing %}{% endblock %}
#end-mark
]
