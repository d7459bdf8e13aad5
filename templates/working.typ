{# How a figure came about, for the audit trail. #}

{% macro outcome(name, attested=false, deviation="") %}
#bold({% if name not in ("pass", "not-applicable") %}fill: red-ink{% endif %})[{{ say("result.accepted" if deviation and name == "fail" else "result.outcome-" ~ name) }}]
{%- if attested %} #soft[{{ say("result.attested") }}]{% endif %}
{% endmacro %}

{% macro equation(number) %}{{ say("audit.equation", number=number) if number }}{% endmacro %}

{% macro amount(value, unit="") %}
{% set node = as_node(value, unit) %}{{ node | math if node else "—" }}
{% endmacro %}

{% macro bare_units(of) %}
{% if of.bare %}

#soft[{{ say("audit.bare") }} {% for symbol, unit in of.bare.items() if unit %}{{ symbol | symbol }} {{ "[" ~ unit | unit ~ "]" }}{{ ", " if not loop.last }}{% endfor %}]

{% endif %}
{% endmacro %}

{% macro cells(step) %}
{% set table = step.source %}
#soft[{{ say("audit.table", number=table.number) if table.number }} {{ table.title }}; {{ say("audit.cells") }}:
  {% for cell in step.cells %}
  \[{{ table.axes[0].keys[cell.row].text }}{{ "; " ~ table.axes[1].keys[cell.column].text if table.axes[1:] }}\]
  {{ table.texts[cell.row][cell.column] }}{{ " × " ~ table.scale if table.scale }}
  {%- if step.cells[1:] %} ({{ say("audit.weight") }} {{ figure(cell.weight) }}){% endif %}{{ "," if not loop.last }}
  {% endfor %}
  {% for axis in table.axes if step.cells[1:] and axis.match in ("linear", "log") %}
  · {{ axis.label }} {{ say("audit.interpolation-" ~ axis.match) }}
  {% endfor %}
]
{% endmacro %}

{% macro working(of) %}
{% for test, filled in of.tests %}
#soft[{{ say("audit.because") }} {{ test | math }}{% if test.kind not in ("given", "not") or test.args and test.args[0].kind != "given" %}: {{ filled | math }}{% endif %}]

{% endfor %}
{% for step in of.steps %}
#step[
{% if step.working %}
#soft[{{ step.source.title }} {{ equation(step.working.equation or step.source.equation) }} {{ step.source.source }}]

{{ step.call | math }} \= {{ step.working.formula | math }}

{{ bare_units(step.working) }}
{{ working(step.working) }} \= {{ step.result | math if step.result else "—" }}
{% else %}
{{ step.call | math }} \= {{ step.result | math if step.result else "—" }} {{ cells(step) }}
{% endif %}
]
{% endfor %}
{{ of.substituted | math }}
{%- endmacro %}

{% macro budget(of) %}
{% for line in of.budget %}
{% set component = line.component %}
#step[
{{ component.symbol | symbol }} {{ component.label }} #soft[{{ say("audit.type") }} {{ component.type }} · {{ say("audit.distribution") }} {{ say("audit.distribution-" ~ component.distribution) }}]

#soft[{{ say("audit.relative-standard" if of.rule.budget.relative else "audit.standard") }}] {{ component.standard | math }} {% if line.working.formula.args %}\= {{ working(line.working) }} {% endif %}\= {{ amount(line.standard, component.unit) }}

#soft[{{ say("audit.sensitivity") }}] {% if component.sensitivity.references() %}{{ component.sensitivity | math }} \= {% endif %}{{ amount(line.sensitivity) | trim }}
{% if component.overridden %}#soft[{{ say("audit.overridden") }}] {% endif %}#h(1em) #soft[{{ say("audit.contribution") }}] {{ amount(line.contribution, of.unit) }}
]
{% endfor %}
#soft[{{ say("audit.combined") }}]
{%- endmacro %}
