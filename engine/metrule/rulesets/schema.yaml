# The JSON Schema of rule files. The loader reads every scalar as text; other types are allowed for editors' sake.
$schema: https://json-schema.org/draft/2020-12/schema
$defs:
  scalar: {type: [string, number, boolean]}
  scalars: {type: array, items: {$ref: "#/$defs/scalar"}}
  number: {type: [string, number], pattern: '^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?$', title: number}
  count: {type: [string, integer], pattern: '^[0-9]{1,4}$', title: count}
  digits: {type: [string, integer], pattern: '^[12]?[0-9]$', title: digits}
  flag: {enum: ["true", "false", true, false]}
  date: {type: string, pattern: '^[0-9]{4}-[0-9]{2}-[0-9]{2}$', title: date}
  symbol: {type: string, pattern: '^[A-Za-z_Α-ω][A-Za-z0-9_Α-ω]*$', title: symbol}
  id: {type: [string, number], pattern: '^[A-Za-z0-9][A-Za-z0-9._-]*$', title: id}
  ids: {type: array, minItems: 1, items: {$ref: "#/$defs/id"}}
  formula: {type: [string, number, boolean], minLength: 1, description: A formula in sympy's syntax.}
  unit: {type: [string, number], description: 'A unit, such as mm, m3/h or "%".'}
  clause: {type: [string, number], minLength: 1, description: "The clause's number, such as A.1.1.6 or 7.2.2.2 d)."}
  wording:
    type: object
    description: Text in Chinese and in English.
    additionalProperties: false
    minProperties: 1
    properties: {zh: {$ref: "#/$defs/scalar"}, en: {$ref: "#/$defs/scalar"}}
  for: {$ref: "#/$defs/ids", description: The methods that this belongs to.}
  per: {$ref: "#/$defs/symbol", description: The group for each of whose members it stands.}
  when: {$ref: "#/$defs/formula", description: The case in which it applies.}
  examples: {type: array, items: {type: object}, description: Inputs and values with the result that they must give.}
  explained: {type: object, additionalProperties: {$ref: "#/$defs/wording"}}
  numeric:
    type: object
    description: The unit in which a numerical-value equation takes each symbol.
    additionalProperties: {$ref: "#/$defs/unit"}
  cases:
    type: object
    description: Each test with its result. The first that holds is taken.
    minProperties: 1
    additionalProperties:
      if: {type: object}
      then:
        additionalProperties: false
        properties:
          formula: {$ref: "#/$defs/formula"}
          cases: {$ref: "#/$defs/cases"}
          ordered: {$ref: "#/$defs/flag"}
          valid: {$ref: "#/$defs/formula"}
          numeric: {$ref: "#/$defs/numeric"}
          equation: {$ref: "#/$defs/scalar"}
          clause: {$ref: "#/$defs/clause"}
      else: {$ref: "#/$defs/formula"}
  printed:
    type: [object, array]
    description: The literal reading of the text, as keys that replace the item's.
    required: [reading]
    items: {type: object, required: [reading]}

  group:
    type: object
    additionalProperties: false
    properties:
      in: {$ref: "#/$defs/symbol", description: The group that holds it.}
      key: {$ref: "#/$defs/symbol", description: The field that tells one member from the next in a spreadsheet.}
      label: {$ref: "#/$defs/wording"}
      aliases: {$ref: "#/$defs/scalars"}
      clause: {$ref: "#/$defs/clause"}
      remark: {$ref: "#/$defs/wording"}
      for: {$ref: "#/$defs/for"}
  input:
    type: object
    additionalProperties: false
    properties:
      type: {enum: [number, integer, numbers, choice, flag, date, text]}
      per: {$ref: "#/$defs/per"}
      symbol: {$ref: "#/$defs/symbol", description: Its name in formulas.}
      field: {$ref: "#/$defs/symbol", description: Its name in records.}
      unit: {$ref: "#/$defs/unit"}
      above: {$ref: "#/$defs/number"}
      at_least: {$ref: "#/$defs/number"}
      below: {$ref: "#/$defs/number"}
      at_most: {$ref: "#/$defs/number"}
      one_of: {type: [string, array], minItems: 1, items: {$ref: "#/$defs/number"}, description: "The allowed numbers, or a table keyed by them."}
      choices: {type: object, minProperties: 1, propertyNames: {$ref: "#/$defs/id"}, additionalProperties: {$ref: "#/$defs/wording"}}
      default: {$ref: "#/$defs/scalar"}
      explained: {$ref: "#/$defs/explained"}
      label: {$ref: "#/$defs/wording"}
      aliases: {$ref: "#/$defs/scalars"}
      clause: {$ref: "#/$defs/clause"}
      remark: {$ref: "#/$defs/wording"}
      when: {$ref: "#/$defs/when"}
      for: {$ref: "#/$defs/for"}
  constraint:
    type: object
    additionalProperties: false
    required: [field, require, text]
    properties:
      field: {$ref: "#/$defs/symbol", description: The input at which the fault is reported.}
      require: {$ref: "#/$defs/formula"}
      text: {$ref: "#/$defs/wording"}
      per: {$ref: "#/$defs/per"}
      clause: {$ref: "#/$defs/clause"}
      remark: {$ref: "#/$defs/wording"}
      examples: {$ref: "#/$defs/examples"}
      explained: {$ref: "#/$defs/explained"}
      when: {$ref: "#/$defs/when"}
      for: {$ref: "#/$defs/for"}
  axis:
    type: object
    additionalProperties: false
    required: [match]
    properties:
      match: {enum: [exact, interval, linear, log]}
      unit: {$ref: "#/$defs/unit"}
      label: {$ref: "#/$defs/wording"}
  table:
    type: object
    additionalProperties: false
    if: {required: [lines]}
    then: {required: [header]}
    else: {required: [by, rows]}
    dependentRequired: {across: [columns], columns: [across]}
    properties:
      clause: {$ref: "#/$defs/clause"}
      table: {$ref: "#/$defs/scalar", description: The printed number of the table.}
      label: {$ref: "#/$defs/wording"}
      remark: {$ref: "#/$defs/wording"}
      unit: {$ref: "#/$defs/unit"}
      scale: {$ref: "#/$defs/number", description: Each cell is multiplied by this.}
      by: {$ref: "#/$defs/axis"}
      across: {$ref: "#/$defs/axis"}
      columns: {$ref: "#/$defs/scalars", minItems: 1}
      offsets: {type: array, minItems: 1, items: {$ref: "#/$defs/number"}}
      rows: {type: object, minProperties: 1, additionalProperties: {type: [string, number, array], items: {$ref: "#/$defs/scalar"}}}
      header: {type: array, items: {$ref: "#/$defs/wording"}}
      lines:
        type: array
        items: {type: array, items: {if: {type: object}, then: {$ref: "#/$defs/wording"}, else: {$ref: "#/$defs/scalar"}}}
      examples: {$ref: "#/$defs/examples"}
      explained: {$ref: "#/$defs/explained"}
      printed: {$ref: "#/$defs/printed"}
  function:
    type: object
    additionalProperties: false
    required: [parameters]
    properties:
      parameters: {type: object, propertyNames: {$ref: "#/$defs/symbol"}, additionalProperties: {$ref: "#/$defs/unit"}}
      unit: {$ref: "#/$defs/unit"}
      formula: {$ref: "#/$defs/formula"}
      cases: {$ref: "#/$defs/cases"}
      ordered: {$ref: "#/$defs/flag"}
      valid: {$ref: "#/$defs/formula", description: The range of the formula.}
      numeric: {$ref: "#/$defs/flag", description: The parameters are bare numbers in their units.}
      label: {$ref: "#/$defs/wording"}
      source: {$ref: "#/$defs/scalar"}
      clause: {$ref: "#/$defs/clause"}
      equation: {$ref: "#/$defs/scalar"}
      remark: {$ref: "#/$defs/wording"}
      examples: {$ref: "#/$defs/examples"}
      explained: {$ref: "#/$defs/explained"}
      printed: {$ref: "#/$defs/printed"}
  component:
    type: object
    additionalProperties: false
    required: [type]
    dependentRequired: {expanded: [k], half_width: [distribution]}
    properties:
      type: {enum: [A, B]}
      distribution: {enum: [normal, rectangular, triangular, arcsine, t]}
      standard: {$ref: "#/$defs/formula"}
      expanded: {$ref: "#/$defs/formula"}
      k: {$ref: "#/$defs/formula"}
      half_width: {$ref: "#/$defs/formula"}
      sensitivity: {$ref: "#/$defs/formula", description: Overrides the derivative of the model.}
      unit: {$ref: "#/$defs/unit", description: Declares a quantity that only the model knows.}
      label: {$ref: "#/$defs/wording"}
  value:
    type: object
    additionalProperties: false
    properties:
      name: {$ref: "#/$defs/symbol", description: Its name in results.}
      per: {$ref: "#/$defs/per"}
      unit: {$ref: "#/$defs/unit"}
      clause: {$ref: "#/$defs/clause"}
      equation: {$ref: "#/$defs/scalar", description: The printed number of the formula.}
      label: {$ref: "#/$defs/wording"}
      remark: {$ref: "#/$defs/wording"}
      formula: {$ref: "#/$defs/formula"}
      cases: {$ref: "#/$defs/cases"}
      ordered: {$ref: "#/$defs/flag", description: The cases are meant to overlap.}
      valid: {$ref: "#/$defs/formula", description: The range of the formula.}
      numeric: {$ref: "#/$defs/numeric"}
      override: {$ref: "#/$defs/symbol", description: An input that wins when the record gives it.}
      solve:
        type: object
        additionalProperties: false
        required: [equation, between]
        properties:
          equation: {$ref: "#/$defs/formula"}
          between: {type: array, minItems: 2, maxItems: 2, items: {$ref: "#/$defs/formula"}}
      lowest:
        type: object
        additionalProperties: false
        required: [row_of, as, where]
        properties: {row_of: {$ref: "#/$defs/symbol"}, as: {$ref: "#/$defs/symbol"}, where: {$ref: "#/$defs/formula"}}
      budget:
        type: object
        additionalProperties: false
        required: [model, components]
        properties:
          model: {$ref: "#/$defs/formula"}
          relative: {$ref: "#/$defs/flag"}
          components: {type: object, minProperties: 1, propertyNames: {$ref: "#/$defs/symbol"}, additionalProperties: {$ref: "#/$defs/component"}}
      report:
        type: object
        additionalProperties: false
        properties:
          decimals: {$ref: "#/$defs/digits"}
          significant: {$ref: "#/$defs/digits"}
          rounding: {enum: [half-even, up]}
      only_if_verdict: {type: array, minItems: 1, items: {enum: [pass, fail, invalid, incomplete, calibrated]}}
      examples: {$ref: "#/$defs/examples"}
      explained: {$ref: "#/$defs/explained"}
      printed: {$ref: "#/$defs/printed"}
      when: {$ref: "#/$defs/when"}
      for: {$ref: "#/$defs/for"}
  check:
    type: object
    additionalProperties: false
    required: [level]
    properties:
      clause: {$ref: "#/$defs/clause"}
      level: {enum: [requirement, condition, advice], description: "What it binds: the instrument, the test, or neither."}
      per: {$ref: "#/$defs/per"}
      require: {$ref: "#/$defs/formula", description: What must hold.}
      cases: {$ref: "#/$defs/cases"}
      ordered: {$ref: "#/$defs/flag"}
      text: {$ref: "#/$defs/wording"}
      otherwise: {$ref: "#/$defs/wording", description: Why it does not apply when `when` is false.}
      attestable: {$ref: "#/$defs/flag"}
      remark: {$ref: "#/$defs/wording"}
      examples: {$ref: "#/$defs/examples"}
      explained: {$ref: "#/$defs/explained"}
      printed: {$ref: "#/$defs/printed"}
      when: {$ref: "#/$defs/when"}
      for: {$ref: "#/$defs/for"}
  note:
    type: object
    additionalProperties: false
    required: [text]
    properties:
      kind: {$ref: "#/$defs/id"}
      clause: {$ref: "#/$defs/clause"}
      per: {$ref: "#/$defs/per"}
      text: {$ref: "#/$defs/wording"}
      remark: {$ref: "#/$defs/wording"}
      examples: {$ref: "#/$defs/examples"}
      explained: {$ref: "#/$defs/explained"}
      when: {$ref: "#/$defs/when"}
      for: {$ref: "#/$defs/for"}
  reading:
    type: object
    additionalProperties: false
    required: [printed, adopted, reason]
    properties:
      clause: {$ref: "#/$defs/clause"}
      printed: {$ref: "#/$defs/wording"}
      adopted: {$ref: "#/$defs/wording"}
      reason: {$ref: "#/$defs/wording"}
      remark: {$ref: "#/$defs/wording"}
  ledger_entry:
    type: object
    additionalProperties: false
    properties:
      title: {$ref: "#/$defs/wording"}
      encoded: {$ref: "#/$defs/scalars"}
      inspected: {$ref: "#/$defs/scalars"}
      explained: {$ref: "#/$defs/explained"}
      omitted: {enum: [definition, procedure, heading, reference, informative, layout]}
      remark: {$ref: "#/$defs/wording"}
  about:
    type: object
    additionalProperties: false
    properties: {label: {$ref: "#/$defs/wording"}, aliases: {$ref: "#/$defs/scalars"}, remark: {$ref: "#/$defs/wording"}}
  method:
    type: object
    additionalProperties: false
    required: [decision]
    properties:
      label: {$ref: "#/$defs/wording"}
      clause: {$ref: "#/$defs/clause"}
      remark: {$ref: "#/$defs/wording"}
      decision: {enum: [conformity, none], description: "conformity gives pass or fail; none is a calibration."}
      summary: {$ref: "#/$defs/scalars", description: Symbols of the headline figures.}
      columns: {type: object, additionalProperties: {$ref: "#/$defs/scalars"}, description: The compact table of each group.}
  shown:
    description: A field or column. Either the symbol of an input or value, about.KEY, or that with settings.
    if: {type: object}
    then:
      additionalProperties: false
      properties:
        show: {type: [string, array], minItems: 2, maxItems: 2, items: {type: string}, description: "One name, or the two ends of a range."}
        columns: {$ref: "#/$defs/shown_list", description: Columns that share the label as their heading.}
        label: {$ref: "#/$defs/wording"}
        symbol: {type: string, pattern: '^([A-Za-z_Α-ω][A-Za-z0-9_Α-ω]*)?$', title: symbol, description: The symbol printed after the label.}
        prefix: {$ref: "#/$defs/scalar", description: Printed before the figure.}
        optional: {$ref: "#/$defs/flag", description: Left out when the record does not give it.}
        always: {$ref: "#/$defs/flag", description: A blank to fill in even where it does not apply.}
        wide: {$ref: "#/$defs/flag", description: Takes a whole line.}
        when: {$ref: "#/$defs/when"}
        for: {$ref: "#/$defs/for"}
    else: {type: string}
  document_kinds: {type: array, minItems: 1, items: {enum: [verification, notice, calibration, report, record]}}
  shown_list: {type: array, minItems: 1, items: {$ref: "#/$defs/shown"}}
  block:
    type: object
    additionalProperties: false
    dependentRequired: {table: [columns]}
    properties:
      heading: {$ref: "#/$defs/wording", description: Opens a numbered section.}
      caption: {$ref: "#/$defs/wording"}
      text: {$ref: "#/$defs/wording"}
      fields: {$ref: "#/$defs/shown_list"}
      across: {enum: ["1", "2", "3", "4", "5", 1, 2, 3, 4, 5], description: How many fields stand on a line.}
      table: {$ref: "#/$defs/symbol", description: The group whose members are the rows.}
      columns: {$ref: "#/$defs/shown_list"}
      numbered: {$ref: "#/$defs/flag"}
      turned: {$ref: "#/$defs/flag", description: The members run across the page.}
      symbols: {$ref: "#/$defs/flag", description: Each label is followed by its symbol.}
      items:
        type: array
        minItems: 1
        items:
          type: object
          additionalProperties: false
          required: [label]
          properties:
            label: {$ref: "#/$defs/wording"}
            checks: {$ref: "#/$defs/ids"}
            show: {$ref: "#/$defs/shown_list"}
            when: {$ref: "#/$defs/when"}
            for: {$ref: "#/$defs/for"}
      checks: {type: array, minItems: 1, items: {enum: [requirement, condition, advice]}, description: Every check of these levels.}
      budget: {$ref: "#/$defs/symbol", description: A value that has an uncertainty budget.}
      plot:
        type: object
        additionalProperties: false
        required: [per, x, "y"]
        properties:
          per: {$ref: "#/$defs/per"}
          x: {$ref: "#/$defs/symbol"}
          "y": {$ref: "#/$defs/symbol"}
          scatter: {$ref: "#/$defs/symbol", description: The single results behind each y.}
          curve: {$ref: "#/$defs/symbol", description: A fitted or adopted figure to draw as a line.}
          band: {$ref: "#/$defs/symbol", description: A limit to draw either side of zero.}
          log: {$ref: "#/$defs/flag"}
      only_in: {$ref: "#/$defs/document_kinds", description: The kinds of document in which it stands.}
      include: {$ref: "#/$defs/id", description: Another layout whose blocks stand here.}
      when: {$ref: "#/$defs/when"}
      for: {$ref: "#/$defs/for"}
  document:
    type: object
    additionalProperties: false
    required: [blocks]
    dependentRequired: {title: [issue], needs: [issue], cover: [issue], landscape: [issue]}
    properties:
      issue:
        $ref: "#/$defs/document_kinds"
        description: The kinds of document that it lays out. Without any, it is a part for others to include.
      title: {$ref: "#/$defs/wording"}
      clause: {$ref: "#/$defs/clause"}
      remark: {$ref: "#/$defs/wording"}
      landscape: {$ref: "#/$defs/flag"}
      needs: {$ref: "#/$defs/scalars", description: Figures without which it is not issued.}
      cover: {$ref: "#/$defs/shown_list"}
      blocks: {type: array, minItems: 1, items: {$ref: "#/$defs/block"}}
      when: {$ref: "#/$defs/when"}
      for: {$ref: "#/$defs/for"}
  tables: {type: object, propertyNames: {$ref: "#/$defs/symbol"}, additionalProperties: {$ref: "#/$defs/table"}}
  functions: {type: object, propertyNames: {$ref: "#/$defs/symbol"}, additionalProperties: {$ref: "#/$defs/function"}}

  ruleset:
    type: object
    description: The file ruleset.yaml, which names a rule set.
    additionalProperties: false
    required: [format, id, edition, code, title, status, revision, methods]
    properties:
      format: {enum: ["1", 1]}
      id: {$ref: "#/$defs/id"}
      edition: {$ref: "#/$defs/id"}
      code: {$ref: "#/$defs/scalar", description: As printed on the cover.}
      title: {$ref: "#/$defs/wording"}
      remark: {$ref: "#/$defs/wording"}
      status: {enum: [in-force, draft, withdrawn]}
      in_force: {type: object, additionalProperties: false, properties: {from: {$ref: "#/$defs/date"}, until: {$ref: "#/$defs/date"}}}
      replaces: {$ref: "#/$defs/scalars"}
      revision: {$ref: "#/$defs/count", description: Raise it whenever the meaning of the rules changes.}
      imports: {type: array, items: {type: string, pattern: '^[a-z0-9][a-z0-9_-]*@[0-9]+$', title: import}}
      methods: {type: object, minProperties: 1, propertyNames: {$ref: "#/$defs/id"}, additionalProperties: {$ref: "#/$defs/method"}}
  part:
    type: object
    description: Any other file of a rule set.
    additionalProperties: false
    properties:
      for: {$ref: "#/$defs/for"}
      when: {$ref: "#/$defs/when"}
      groups: {type: object, propertyNames: {$ref: "#/$defs/symbol"}, additionalProperties: {$ref: "#/$defs/group"}}
      inputs: {type: object, propertyNames: {$ref: "#/$defs/symbol"}, additionalProperties: {$ref: "#/$defs/input"}}
      constraints: {type: object, propertyNames: {$ref: "#/$defs/id"}, additionalProperties: {$ref: "#/$defs/constraint"}}
      tables: {$ref: "#/$defs/tables"}
      functions: {$ref: "#/$defs/functions"}
      values: {type: object, propertyNames: {$ref: "#/$defs/symbol"}, additionalProperties: {$ref: "#/$defs/value"}}
      checks: {type: object, propertyNames: {$ref: "#/$defs/id"}, additionalProperties: {$ref: "#/$defs/check"}}
      notes: {type: object, propertyNames: {$ref: "#/$defs/id"}, additionalProperties: {$ref: "#/$defs/note"}}
      readings: {type: object, propertyNames: {$ref: "#/$defs/id"}, additionalProperties: {$ref: "#/$defs/reading"}}
      ledger: {type: object, additionalProperties: {$ref: "#/$defs/ledger_entry"}}
      about: {type: object, propertyNames: {$ref: "#/$defs/symbol"}, additionalProperties: {$ref: "#/$defs/about"}}
      documents: {type: object, propertyNames: {$ref: "#/$defs/id"}, additionalProperties: {$ref: "#/$defs/document"}}
  library:
    type: object
    description: A library of formulas that rule sets import.
    additionalProperties: false
    required: [format, id, version, title]
    properties:
      format: {enum: ["1", 1]}
      id: {$ref: "#/$defs/id"}
      version: {$ref: "#/$defs/count"}
      title: {$ref: "#/$defs/wording"}
      remark: {$ref: "#/$defs/wording"}
      tables: {$ref: "#/$defs/tables"}
      functions: {$ref: "#/$defs/functions"}
