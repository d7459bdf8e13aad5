# Doubts between the figures of the geometry method. They are ours: the text has none. Ranges stand beside their inputs.
# Equal readings of a dimension are normal, so no repeat is doubted.
for: [geometry]

doubts:
  pipe-stated-twice:
    field: pipe_diameter
    cases:
      scope == "device": 0.9 * mean(D_i) <= D_0 <= 1.1 * mean(D_i)   # the typed one is not used, and may be nominal
      otherwise: 0.99 * mean(D_i) <= D_0 <= 1.01 * mean(D_i)
    text: {zh: 所填的管道内径与各截面的测得值相符, en: The typed pipe diameter agrees with the readings of the sections}
    examples:
      - {scope: device, D_0: 100, D_i: [[102.3, 102.2]], outcome: pass}
      - {scope: device, D_0: 150, D_i: [[102.3, 102.2]], outcome: fail}
      - {scope: element, D_0: 100, D_i: [[102.3, 102.2]], outcome: fail}

  pipe-as-inspected:
    field: pipe_diameters
    when: pipe_ok
    require: E_Di <= 2 %
    text: {zh: 管道内径测得值与“等截面圆管”的检查结论相符, en: The pipe's readings agree with the inspection that found it round and of constant bore}
    examples:
      - {pipe_ok: true, E_Di: 0.5, outcome: pass}
      - {pipe_ok: true, E_Di: 4, outcome: fail}
      - {pipe_ok: false, E_Di: 4, outcome: not-applicable}

  # Beyond the tapping's size the clause itself fails.
  upstream-corner-as-inspected:
    field: upstream_tap_distance
    when: corner and corner_position_ok and l_1 <= a_1
    require: a_1 / 2 - 0.5 mm <= l_1 <= a_1 / 2 + 0.5 mm
    text: {zh: 上游角接取压口的间距与检查结论相符, en: The upstream corner tapping's distance agrees with its inspection}
    examples:
      - {corner: true, corner_position_ok: true, a_1: 4, l_1: 2.1, outcome: pass}
      - {corner: true, corner_position_ok: true, a_1: 4, l_1: 3.9, outcome: fail}

  downstream-corner-as-inspected:
    field: downstream_tap_distance
    when: element == "orifice-plate" and tapping == "corner" and corner_position_ok and l_2 <= a_2
    require: a_2 / 2 - 0.5 mm <= l_2 <= a_2 / 2 + 0.5 mm
    text: {zh: 下游角接取压口的间距与检查结论相符, en: The downstream corner tapping's distance agrees with its inspection}
    examples:
      - {element: orifice-plate, tapping: corner, corner_position_ok: true, a_2: 4, l_2: 2.1, outcome: pass}
      - {element: orifice-plate, tapping: corner, corner_position_ok: true, a_2: 4, l_2: 0.2, outcome: fail}

  divergent-as-inspected:
    field: divergent_inlet_diameter
    when: divergent_ok and element != "venturi-tube-cast"   # a cast cone begins beyond a long radius
    require: 0.95 * d <= d_E1 <= 1.05 * d
    text: {zh: 扩散段小端直径与“和喉部连接合格”的检查结论相符, en: The divergent's narrow end agrees with the inspection that found it joined to the throat}
    examples:
      - {element: venturi-nozzle, divergent_ok: true, d: 120, d_E1: 120.1, outcome: pass}
      - {element: venturi-nozzle, divergent_ok: true, d: 120, d_E1: 135, outcome: fail}

  # Where either angle is out of its limits, the clause itself fails. A convergent's limits are closer than this test.
  divergent-stated-twice:
    field: divergent_angle
    when: >-
      (element == "venturi-nozzle" and Max(phi_E, phi_E0) <= 30 deg)
      or (Min(phi_E, phi_E0) >= 7 deg and Max(phi_E, phi_E0) <= 15 deg)
    require: phi_E - 3 deg <= phi_E0 <= phi_E + 3 deg
    text: {zh: 直接测得的扩散角与按式（6）算得的相符, en: The divergent's angle as read agrees with formula (6)}
    examples:
      - {element: venturi-nozzle, phi_E: 16.3, phi_E0: 16, outcome: pass}
      - {element: venturi-nozzle, phi_E: 16.3, phi_E0: 8.1, outcome: fail}
