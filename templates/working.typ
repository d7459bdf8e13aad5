{# How a figure came about, for the audit trail. #}

{% macro outcome(name, attested=false, deviation="") %}
#bold({% if name not in ("pass", "not-applicable") %}fill: red-ink{% endif %})[{{ say("result.accepted" if deviation and name == "fail" else "result.outcome-" ~ name) }}]
{%- if attested %} \ #soft[{{ say("result.attested") }}]{% endif %}
{% endmacro %}

{% macro equation(number) %}{% if number %}#h(0.6em, weak: true)#soft(weight: "regular")[{{ say("audit.equation", number=number) }}]{% endif %}{% endmacro %}

{% macro formula(node) %}{{ audit.readable(node) | math }}{% endmacro %}

{% macro equal(forms) %}{% for form in forms if form %}{% if not loop.first %} \= {% endif %}{{ formula(form) }}{% endfor %}{% endmacro %}

{% macro amount(value, unit="") %}
{% set node = as_node(value, unit) %}{{ formula(node) if node else "—" }}
{%- endmacro %}

{% macro named(symbol) %}{% set label = audit.label(symbol) %}{{ label if label else symbol | symbol }}{% endmacro %}

{% macro ground(of) %}
{% if of.test %}{{ formula(of.test) }}{{ say("audit.colon") }}{{ formula(of.filled) }}
{%- elif not of.filled %}{{ say("audit.given" if of.is_given else "audit.not-given", label=audit.label(of.symbol)) }}
{%- elif of.filled.kind == "flag" %}{{ named(of.symbol) }}{{ say("audit.colon") }}{{ say("result.yes" if of.filled.name == "True" else "result.no") }}
{%- else %}{{ named(of.symbol) }}{{ say("audit.colon") }}{{ audit.word(of.filled.name) }}{% endif %}
{%- endmacro %}

{% macro mean(node) %}{% if node %} #h(0.5em, weak: true)#box(soft[{{ say("audit.mean") }} {{ formula(node) }}]){% endif %}{% endmacro %}

{% macro compared(of) %}
{{ say("audit.actual") }} {{ restated(of.actual_text, of.unit, lang) }} · {{ say("audit.limit") }} {{ limits(of, lang) }} · {{ say("audit.margin") }} {{ restated(of.margin_text, of.unit or ("d" if of.margin_text.endswith(" d") else ""), lang) }}
{%- endmacro %}

{% macro bare_units(of) %}
{% if of.bare %}

#soft[{{ say("audit.bare") }} {% for symbol, unit in of.bare.items() if unit %}{{ symbol | symbol }} {{ "[" ~ unit | unit ~ "]" }}{{ ", " if not loop.last }}{% endfor %}]

{% endif %}
{% endmacro %}

{% macro cells(step) %}
{% set table = step.source %}
#soft[{% if not step.is_repeat %}{{ say("audit.table", number=table.number) if table.number }} {{ table.title }}{{ say("audit.semicolon") }}{% endif %}{{ say("audit.cells") }}:
  {% for cell in step.cells %}
  \[{{ audit.word(table.axes[0].keys[cell.row].text) }}{{ "; " ~ audit.word(table.axes[1].keys[cell.column].text) if table.axes[1:] }}\]
  {{ table.texts[cell.row][cell.column] }}{{ " × " ~ restated(table.scale, "", lang).removeprefix("1×") if table.scale }}
  {%- if step.cells[1:] %} ({{ say("audit.weight") }} {{ figure(cell.weight) }}){% endif %}{{ "," if not loop.last }}
  {% endfor %}
  {% for axis in table.axes if step.cells[1:] and not step.is_repeat and axis.match in ("linear", "log") %}
  · {{ axis.label }} {{ say("audit.interpolation-" ~ axis.match) }}
  {% endfor %}
]
{% endmacro %}

{% macro because(grounds) %}
{% if grounds %}
#parbreak();#soft[{{ say("audit.because") }} {% for each in grounds %}{{ ground(each) }}{{ say("audit.semicolon") if not loop.last }}{% endfor %}]#parbreak();
{% endif %}
{% endmacro %}

{% macro steps(all) %}
{% for step in all if step.result or step.working %}
#step[
{% if step.working %}
{% if not step.is_repeat %}
#parbreak();#soft[{{ step.source.title }} {{ equation(step.working.equation or step.source.equation) }} {{ step.source.source }}]#parbreak();
#parbreak();{{ equal([step.signature, step.working.formula]) }}#parbreak();
{{ bare_units(step.working) }}
{% endif %}
{{ working(step.working, step.result, step.call) }}
{% elif step.source %}
{{ equal([step.call, step.result]) }} \ {{ cells(step) }}
{% else %}
{{ equal([step.formula, step.call, step.worked_out, step.result]) }}{{ mean(step.mean) }}
{% endif %}
]
{% endfor %}
{% endmacro %}

{% macro working(of, result=none, lead=none) %}
{{ because(of.tests) }}
{{ steps(of.steps) }}
{% if of.grounds %}
{% for each in of.grounds %}
#parbreak();{{ ground(each) }}#parbreak();
{% endfor %}
{% if lead %}{{ equal([lead, result]) }}{% endif %}
{% elif of.is_solved and result %}
{{ equal([lead, result]) }} #soft[{{ say("audit.solves") }}] {{ formula(of.substituted) }}
{% else %}
{{ equal([lead] + (of.chain(result) or [lead and result])) }}{{ mean(of.mean) }}
{% endif %}
{% endmacro %}

{% macro shared(rows) %}
{{ because(rows.grounds) }}
{{ steps(rows.steps) }}
{% endmacro %}

{# The first member describes each component; the others give their own figures. #}
{% macro budget(of, first) %}
{% for line in of.budget %}
{% set component, earlier = line.component, first.budget[loop.index0] %}
{% set standard = as_node(line.standard, component.unit) %}
{% set is_new = of is sameas first or line.working.formula != earlier.working.formula %}
#step[
{% if is_new %}
#parbreak();{{ component.symbol | symbol }} {{ component.label }} #soft[{{ say("audit.type") }} {{ component.type }}{% if component.distribution %} · {{ say("audit.distribution") }} {{ say("audit.distribution-" ~ component.distribution) }}{% endif %}]#parbreak();
#soft[{{ say("audit.relative-standard" if of.rule.budget.relative else "audit.standard") }}]
{% else %}
{{ component.symbol | symbol }}{{ say("audit.colon") }}
{% endif %}
{% if not is_new and line.working.substituted == earlier.working.substituted %}
{{ amount(line.standard, component.unit) }}
{% else %}
{{ working(line.working, standard, line.working.formula if is_new and line.working.formula.references() else none) | trim }}
{% endif %}
#soft[· {{ say("audit.sensitivity") }}] {% if is_new and component.sensitivity.references() %}{% if line.has_short_sensitivity or component.overridden %}{{ formula(component.sensitivity) }}{% else %}#soft[{{ say("audit.relative-derivative" if of.rule.budget.relative else "audit.derivative") }}]{% endif %} \= {% endif %}{{ amount(line.sensitivity) }}
{% if is_new and component.overridden %}#soft[{{ say("audit.overridden") }}]{% endif %}
#soft[· {{ say("audit.contribution") }}] {{ amount(line.contribution, of.unit) }}
]
{% endfor %}
{{ equal([audit.combination(of), as_node(of.value, of.unit)]) }}
{% endmacro %}
