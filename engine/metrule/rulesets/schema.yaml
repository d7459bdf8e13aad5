# The JSON Schema of rule files. The loader reads every scalar as text; other types are allowed for editors' sake.
# Each key's description, in both languages, is in templates/wording/schema.yaml.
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
  formula: {type: [string, number, boolean], minLength: 1}
  unit: {type: [string, number]}
  clause: {type: [string, number], minLength: 1}
  wording:
    type: object
    additionalProperties: false
    minProperties: 1
    properties: {zh: {$ref: "#/$defs/scalar"}, en: {$ref: "#/$defs/scalar"}}
  for: {$ref: "#/$defs/ids"}
  per: {$ref: "#/$defs/symbol"}
  when: {$ref: "#/$defs/formula"}
  examples: {type: array, items: {type: object}}
  explained: {type: object, additionalProperties: {$ref: "#/$defs/wording"}}
  numeric:
    type: object
    additionalProperties: {$ref: "#/$defs/unit"}
  cases:
    type: object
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
    required: [reading]
    items: {type: object, required: [reading]}
  ends: {type: array, minItems: 2, maxItems: 2, items: {$ref: "#/$defs/formula"}}
  plausible:
    if: {type: object}
    then:
      additionalProperties: false
      properties:
        between: {$ref: "#/$defs/ends"}
        at_least: {$ref: "#/$defs/formula"}
        at_most: {$ref: "#/$defs/formula"}
        cases: {type: object, minProperties: 1, additionalProperties: {$ref: "#/$defs/ends"}}
        factor: {$ref: "#/$defs/number"}
        within: {$ref: "#/$defs/formula"}
        across: {$ref: "#/$defs/symbol"}
        when: {$ref: "#/$defs/when"}
        hint: {$ref: "#/$defs/wording"}
    else: {$ref: "#/$defs/ends"}

  group:
    type: object
    additionalProperties: false
    properties:
      in: {$ref: "#/$defs/symbol"}
      key: {$ref: "#/$defs/symbol"}
      explained: {$ref: "#/$defs/explained"}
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
      symbol: {$ref: "#/$defs/symbol"}
      field: {$ref: "#/$defs/symbol"}
      unit: {$ref: "#/$defs/unit"}
      above: {$ref: "#/$defs/number"}
      at_least: {$ref: "#/$defs/number"}
      below: {$ref: "#/$defs/number"}
      at_most: {$ref: "#/$defs/number"}
      one_of: {type: [string, array], minItems: 1, items: {$ref: "#/$defs/number"}}
      choices: {type: object, minProperties: 1, propertyNames: {$ref: "#/$defs/id"}, additionalProperties: {$ref: "#/$defs/wording"}}
      default: {$ref: "#/$defs/scalar"}
      plausible: {$ref: "#/$defs/plausible"}
      explained: {$ref: "#/$defs/explained"}
      label: {$ref: "#/$defs/wording"}
      aliases: {$ref: "#/$defs/scalars"}
      low_end_of: {$ref: "#/$defs/scalars"}
      high_end_of: {$ref: "#/$defs/scalars"}
      also_from: {$ref: "#/$defs/scalars"}
      from_about: {$ref: "#/$defs/symbol"}
      endings: {type: object, minProperties: 1, additionalProperties: {$ref: "#/$defs/scalars"}}
      clause: {$ref: "#/$defs/clause"}
      remark: {$ref: "#/$defs/wording"}
      when: {$ref: "#/$defs/when"}
      for: {$ref: "#/$defs/for"}
  constraint:
    type: object
    additionalProperties: false
    required: [field, require, text]
    properties:
      field: {$ref: "#/$defs/symbol"}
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
      table: {$ref: "#/$defs/scalar"}
      label: {$ref: "#/$defs/wording"}
      remark: {$ref: "#/$defs/wording"}
      unit: {$ref: "#/$defs/unit"}
      scale: {$ref: "#/$defs/number"}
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
      valid: {$ref: "#/$defs/formula"}
      numeric: {$ref: "#/$defs/flag"}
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
      sensitivity: {$ref: "#/$defs/formula"}
      unit: {$ref: "#/$defs/unit"}
      label: {$ref: "#/$defs/wording"}
  value:
    type: object
    additionalProperties: false
    properties:
      name: {$ref: "#/$defs/symbol"}
      per: {$ref: "#/$defs/per"}
      unit: {$ref: "#/$defs/unit"}
      clause: {$ref: "#/$defs/clause"}
      equation: {$ref: "#/$defs/scalar"}
      label: {$ref: "#/$defs/wording"}
      aliases: {$ref: "#/$defs/scalars"}
      remark: {$ref: "#/$defs/wording"}
      formula: {$ref: "#/$defs/formula"}
      cases: {$ref: "#/$defs/cases"}
      ordered: {$ref: "#/$defs/flag"}
      valid: {$ref: "#/$defs/formula"}
      numeric: {$ref: "#/$defs/numeric"}
      override: {$ref: "#/$defs/symbol"}
      plausible: {$ref: "#/$defs/plausible"}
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
      level: {enum: [requirement, condition, advice]}
      per: {$ref: "#/$defs/per"}
      require: {$ref: "#/$defs/formula"}
      cases: {$ref: "#/$defs/cases"}
      ordered: {$ref: "#/$defs/flag"}
      text: {$ref: "#/$defs/wording"}
      otherwise: {$ref: "#/$defs/wording"}
      attestable: {$ref: "#/$defs/flag"}
      waivable: {$ref: "#/$defs/flag"}
      supports: {type: array, items: {$ref: "#/$defs/id"}}
      remark: {$ref: "#/$defs/wording"}
      examples: {$ref: "#/$defs/examples"}
      explained: {$ref: "#/$defs/explained"}
      printed: {$ref: "#/$defs/printed"}
      when: {$ref: "#/$defs/when"}
      for: {$ref: "#/$defs/for"}
  doubt:
    type: object
    additionalProperties: false
    properties:
      require: {$ref: "#/$defs/formula"}
      cases: {$ref: "#/$defs/cases"}
      ordered: {$ref: "#/$defs/flag"}
      per: {$ref: "#/$defs/per"}
      field: {type: [string, array], minItems: 1, items: {$ref: "#/$defs/symbol"}}
      alike: {$ref: "#/$defs/symbol"}
      factor: {$ref: "#/$defs/number"}
      within: {$ref: "#/$defs/formula"}
      across: {$ref: "#/$defs/symbol"}
      unrepeated: {$ref: "#/$defs/symbol"}
      of: {type: array, minItems: 1, items: {$ref: "#/$defs/symbol"}}
      scatter: {$ref: "#/$defs/formula"}
      text: {$ref: "#/$defs/wording"}
      hint: {$ref: "#/$defs/wording"}
      waivable: {$ref: "#/$defs/flag"}
      remark: {$ref: "#/$defs/wording"}
      examples: {$ref: "#/$defs/examples"}
      explained: {$ref: "#/$defs/explained"}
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
      decision: {enum: [conformity, none]}
      summary: {$ref: "#/$defs/scalars"}
      columns: {type: object, additionalProperties: {$ref: "#/$defs/scalars"}}
  shown:
    if: {type: object}
    then:
      additionalProperties: false
      properties:
        show: {type: [string, array], minItems: 2, maxItems: 2, items: {type: string}}
        columns: {$ref: "#/$defs/shown_list"}
        label: {$ref: "#/$defs/wording"}
        symbol: {type: string, pattern: '^([A-Za-z_Α-ω][A-Za-z0-9_Α-ω]*)?$', title: symbol}
        written: {$ref: "#/$defs/wording"}
        optional: {$ref: "#/$defs/flag"}
        always: {$ref: "#/$defs/flag"}
        wide: {$ref: "#/$defs/flag"}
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
      heading: {$ref: "#/$defs/wording"}
      caption: {$ref: "#/$defs/wording"}
      text: {$ref: "#/$defs/wording"}
      fields: {$ref: "#/$defs/shown_list"}
      across: {enum: ["1", "2", "3", "4", "5", 1, 2, 3, 4, 5]}
      table: {$ref: "#/$defs/symbol"}
      columns: {$ref: "#/$defs/shown_list"}
      numbered: {$ref: "#/$defs/flag"}
      turned: {$ref: "#/$defs/flag"}
      symbols: {$ref: "#/$defs/flag"}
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
      checks: {type: array, minItems: 1, items: {enum: [requirement, condition, advice]}}
      budget: {$ref: "#/$defs/symbol"}
      plot:
        type: object
        additionalProperties: false
        required: [per, x, "y"]
        properties:
          per: {$ref: "#/$defs/per"}
          x: {$ref: "#/$defs/symbol"}
          "y": {$ref: "#/$defs/symbol"}
          scatter: {$ref: "#/$defs/symbol"}
          curve: {$ref: "#/$defs/symbol"}
          band: {$ref: "#/$defs/symbol"}
          log: {$ref: "#/$defs/flag"}
      only_in: {$ref: "#/$defs/document_kinds"}
      include: {$ref: "#/$defs/id"}
      when: {$ref: "#/$defs/when"}
      for: {$ref: "#/$defs/for"}
  document:
    type: object
    additionalProperties: false
    required: [blocks]
    dependentRequired: {title: [issue], number_label: [issue], needs: [issue], cover: [issue], landscape: [issue]}
    properties:
      issue:
        $ref: "#/$defs/document_kinds"
      title: {$ref: "#/$defs/wording"}
      clause: {$ref: "#/$defs/clause"}
      remark: {$ref: "#/$defs/wording"}
      number_label: {$ref: "#/$defs/wording"}
      landscape: {$ref: "#/$defs/flag"}
      needs: {$ref: "#/$defs/scalars"}
      cover: {$ref: "#/$defs/shown_list"}
      blocks: {type: array, minItems: 1, items: {$ref: "#/$defs/block"}}
      when: {$ref: "#/$defs/when"}
      for: {$ref: "#/$defs/for"}
  tables: {type: object, propertyNames: {$ref: "#/$defs/symbol"}, additionalProperties: {$ref: "#/$defs/table"}}
  functions: {type: object, propertyNames: {$ref: "#/$defs/symbol"}, additionalProperties: {$ref: "#/$defs/function"}}

  ruleset:
    type: object
    additionalProperties: false
    required: [format, id, edition, code, title, status, revision, methods]
    properties:
      format: {enum: ["1", 1]}
      id: {$ref: "#/$defs/id"}
      edition: {$ref: "#/$defs/id"}
      code: {$ref: "#/$defs/scalar"}
      title: {$ref: "#/$defs/wording"}
      remark: {$ref: "#/$defs/wording"}
      status: {enum: [in-force, draft, withdrawn]}
      in_force: {type: object, additionalProperties: false, properties: {from: {$ref: "#/$defs/date"}, until: {$ref: "#/$defs/date"}}}
      replaces: {$ref: "#/$defs/scalars"}
      revision: {$ref: "#/$defs/count"}
      figures_outrank_words: {$ref: "#/$defs/flag"}
      imports: {type: array, items: {type: string, pattern: '^[a-z0-9][a-z0-9_-]*@[0-9]+$', title: import}}
      methods: {type: object, minProperties: 1, propertyNames: {$ref: "#/$defs/id"}, additionalProperties: {$ref: "#/$defs/method"}}
  part:
    type: object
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
      doubts: {type: object, propertyNames: {$ref: "#/$defs/id"}, additionalProperties: {$ref: "#/$defs/doubt"}}
      notes: {type: object, propertyNames: {$ref: "#/$defs/id"}, additionalProperties: {$ref: "#/$defs/note"}}
      readings: {type: object, propertyNames: {$ref: "#/$defs/id"}, additionalProperties: {$ref: "#/$defs/reading"}}
      ledger: {type: object, additionalProperties: {$ref: "#/$defs/ledger_entry"}}
      about: {type: object, propertyNames: {$ref: "#/$defs/symbol"}, additionalProperties: {$ref: "#/$defs/about"}}
      documents: {type: object, propertyNames: {$ref: "#/$defs/id"}, additionalProperties: {$ref: "#/$defs/document"}}
  library:
    type: object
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
