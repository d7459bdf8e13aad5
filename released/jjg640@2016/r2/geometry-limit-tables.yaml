# The columns of table A.2 that hold one figure for each element. geometry-limits.yaml applies them.
for: [geometry]

tables:
  smallest_bore:
    clause: A.1.6
    table: A.2
    label: {zh: 孔径下限, en: Smallest bore}
    unit: mm
    by: {match: exact, label: {zh: 节流件, en: Element}}
    rows:
      orifice-plate: 12.5
      venturi-nozzle: 50
    examples:
      - {at: [orifice-plate], expect: 12.5}
      - {at: [venturi-nozzle], expect: 50}

  smallest_pipe:
    clause: A.1.6
    table: A.2
    label: {zh: 管道内径下限, en: Smallest pipe}
    unit: mm
    by: {match: exact, label: {zh: 节流件, en: Element}}
    rows:
      orifice-plate: 50
      isa-1932-nozzle: 50
      long-radius-nozzle: 50
      venturi-nozzle: 65
      venturi-tube-cast: 100
      venturi-tube-machined: 50
      venturi-tube-welded: 200
    examples:
      - {at: [orifice-plate], expect: 50}
      - {at: [isa-1932-nozzle], expect: 50}
      - {at: [long-radius-nozzle], expect: 50}
      - {at: [venturi-nozzle], expect: 65}
      - {at: [venturi-tube-cast], expect: 100}
      - {at: [venturi-tube-machined], expect: 50}
      - {at: [venturi-tube-welded], expect: 200}

  largest_pipe:
    clause: A.1.6
    table: A.2
    label: {zh: 管道内径上限, en: Largest pipe}
    unit: mm
    by: {match: exact, label: {zh: 节流件, en: Element}}
    rows:
      orifice-plate: 1000
      isa-1932-nozzle: 500
      long-radius-nozzle: 630
      venturi-nozzle: 500
      venturi-tube-cast: 800
      venturi-tube-machined: 250
      venturi-tube-welded: 1200
    examples:
      - {at: [orifice-plate], expect: 1000}
      - {at: [isa-1932-nozzle], expect: 500}
      - {at: [long-radius-nozzle], expect: 630}
      - {at: [venturi-nozzle], expect: 500}
      - {at: [venturi-tube-cast], expect: 800}
      - {at: [venturi-tube-machined], expect: 250}
      - {at: [venturi-tube-welded], expect: 1200}

  smallest_beta:
    clause: A.1.6
    table: A.2
    label: {zh: 直径比下限, en: Smallest diameter ratio}
    by: {match: exact, label: {zh: 节流件, en: Element}}
    rows:
      orifice-plate: 0.1
      isa-1932-nozzle: 0.3
      long-radius-nozzle: 0.2
      venturi-nozzle: 0.316
      venturi-tube-cast: 0.3
      venturi-tube-machined: 0.4
      venturi-tube-welded: 0.4
    examples:
      - {at: [orifice-plate], expect: 0.1}
      - {at: [isa-1932-nozzle], expect: 0.3}
      - {at: [long-radius-nozzle], expect: 0.2}
      - {at: [venturi-nozzle], expect: 0.316}
      - {at: [venturi-tube-cast], expect: 0.3}
      - {at: [venturi-tube-machined], expect: 0.4}
      - {at: [venturi-tube-welded], expect: 0.4}

  largest_beta:
    clause: A.1.6
    table: A.2
    label: {zh: 直径比上限, en: Largest diameter ratio}
    by: {match: exact, label: {zh: 节流件, en: Element}}
    rows:
      orifice-plate: 0.75
      isa-1932-nozzle: 0.80
      long-radius-nozzle: 0.8
      venturi-nozzle: 0.775
      venturi-tube-cast: 0.75
      venturi-tube-machined: 0.75
      venturi-tube-welded: 0.70
    examples:
      - {at: [orifice-plate], expect: 0.75}
      - {at: [isa-1932-nozzle], expect: 0.80}
      - {at: [long-radius-nozzle], expect: 0.8}
      - {at: [venturi-nozzle], expect: 0.775}
      - {at: [venturi-tube-cast], expect: 0.75}
      - {at: [venturi-tube-machined], expect: 0.75}
      - {at: [venturi-tube-welded], expect: 0.70}

  largest_reynolds:
    clause: A.1.6
    table: A.2
    label: {zh: 雷诺数上限, en: Largest Reynolds number}
    by: {match: exact, label: {zh: 节流件, en: Element}}
    rows:
      isa-1932-nozzle: 1e7
      long-radius-nozzle: 1e7
      venturi-nozzle: 2e6
      venturi-tube-cast: 2e6
      venturi-tube-machined: 2e6
      venturi-tube-welded: 2e6
    examples:
      - {at: [isa-1932-nozzle], expect: 1e7}
      - {at: [long-radius-nozzle], expect: 1e7}
      - {at: [venturi-nozzle], expect: 2e6}
      - {at: [venturi-tube-cast], expect: 2e6}
      - {at: [venturi-tube-machined], expect: 2e6}
      - {at: [venturi-tube-welded], expect: 2e6}
