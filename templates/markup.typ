{# How audit.jinja and working.jinja look on paper. markup.html has the same macros. #}

{% macro soft(style="") %}#soft[{{ caller() }}];{% endmacro %}
{% macro bold() %}#bold[{{ caller() }}];{% endmacro %}
{% macro badge(outcome) %}#bold({% if outcome not in ("pass", "not-applicable") %}fill: red-ink{% endif %})[{{ caller() }}];{% endmacro %}
{% macro aside(kind) %}
{% if kind == "equation" %}#h(0.6em, weak: true)#soft(weight: "regular")[{{ caller() }}];
{%- elif kind == "mean" %} #h(0.5em, weak: true)#box(soft[{{ caller() }}]);
{%- else %} \ #soft[{{ caller() }}];{% endif %}
{% endmacro %}
{% macro link(to) %}{{ caller() }}{% endmacro %}
{% macro anchor(id) %}{% endmacro %}
{% macro line_break() %} \ {% endmacro %}
{# A long name is wider than its column, and as mathematics it could not wrap. #}
{% macro narrow_symbol(name) %}{% if name | length > 12 %}{% for part in name.split("_") %}#box[{{ part }}{{ "_" if not loop.last }}];{% endfor %}{% else %}{{ name | symbol }}{% endif %}{% endmacro %}

{% macro paragraph(id="") %}#parbreak();{{ caller() }}#parbreak();{% endmacro %}
{% macro soft_paragraph() %}#parbreak();#soft[{{ caller() | trim }}]#parbreak();{% endmacro %}
{% macro step() %}#step[
{{ caller() }}]{% endmacro %}
{% macro heading() %}#heading[{{ caller() }}]{% endmacro %}
{% macro subheading(clause=none, id="", remark="") %}#heading(level: 2)[{% if clause is not none %}{{ clause }}#h(0.7em, weak: true){% endif %}{{ caller() }}]{% endmacro %}
{# What stands above a table stays on its page. #}
{% macro lead(formula, remark="") %}#block(sticky: true)[{% if remark %}#soft[{{ remark }}] #h(1em) {% endif %}{{ formula }}
{{ caller() }}]{% endmacro %}
{% macro list() %}{{ caller() }}{% endmacro %}
{% macro item(clause) %}#parbreak();#bold[{{ clause }}] {{ caller() }}{% endmacro %}
{% macro folded(summary) %}{{ caller() }}{% endmacro %}

{% set COLUMNS = {
  "outcomes": "auto, 1fr, auto, auto, 31mm, auto",
  "differences": "3fr, 1fr, 1fr",
  "inputs": "5fr, 3fr, 4fr, 1.2fr",
  "calculation": "1fr, auto",
  "ruling": "1fr, 24mm",
  "legend": "1fr, 5fr",
  "inapplicable": "1fr, 4fr, 4fr",
} %}
{% macro table(kind, head=(), placed=false) %}
#table(
{% if kind == "members" %}
  columns: (auto,) + (1fr,) * {{ (head | length - 1) | number }},
  table.header({% for each in head %}[{{ each }}], {% endfor %}),
{% else %}
  columns: ({% if placed %}auto, {% endif %}{{ COLUMNS[kind] | safe }}),
  {% if head %}table.header({% for each in head %}bold[{{ each }}], {% endfor %}),{% endif %}
{% endif %}
{{ caller() }})
{% endmacro %}
{% macro row(id="") %}{{ caller() }}
{% endmacro %}
{# A row that is kept in one piece would be cut off if it were taller than the page. #}
{% macro cell(text="", style="", tall=none) %}{% if tall is not none %}table.cell(breakable: {% if tall %}true{% else %}false{% endif %}){% endif %}[{{ caller() | trim if caller is defined else text }}], {% endmacro %}
{% macro place_cell() %}[#soft[{{ caller() }}]], {% endmacro %}
{% macro name_cell(text) %}[{{ text }}], {% endmacro %}
