# Limits of use: A.1.6 and table A.2.
for: [geometry]
when: stage != "in-service" or given(d_i)   # in service, readings are computed but not judged

inputs:
  reynolds:
    symbol: Re_D
    above: 0
    aliases: [雷诺数, 常用雷诺数]
    label: {zh: 管道雷诺数, en: Pipe Reynolds number}
    plausible: [50, 1e9]
    explained:
      slip x10 /10 x1000 /1000:
        zh: 雷诺数是申报的使用条件，可跨数个量级，记录中没有可与之核对的数据
        en: The Reynolds number is a stated condition of use that spans many decades, and nothing else in the record bears on it
  reynolds_min:
    symbol: Re_min
    above: 0
    aliases: [最小雷诺数]
    label: {zh: 使用范围的最小雷诺数, en: Lowest Reynolds number in use}
    plausible: [50, 1e9]
    explained:
      slip /10:
        zh: 使用范围的下端是申报的，记录中没有可与之核对的数据
        en: The low end of the range of use is stated, and nothing else in the record bears on it
  reynolds_max:
    symbol: Re_max
    above: 0
    aliases: [最大雷诺数]
    label: {zh: 使用范围的最大雷诺数, en: Highest Reynolds number in use}
    plausible: [50, 1e9]
  upstream_pressure:
    symbol: p_1
    unit: kPa
    above: 0
    label: {zh: 上游绝对压力（气体、蒸汽）, en: "Absolute upstream pressure, for a gas or steam"}
    plausible: [10, 50000]
  differential_pressure:
    symbol: Delta_p
    unit: kPa
    above: 0
    aliases: [差压, 差压上限]
    label: {zh: 使用中的最大差压, en: Largest differential pressure in use}
    plausible: [0.02, 5000]
  isentropic_exponent:
    symbol: kappa
    above: 0
    when: element == "orifice-plate"
    label: {zh: 等熵指数, en: Isentropic exponent}
    plausible: [0.9, 5]

constraints:
  reynolds-order:
    field: reynolds_min
    require: Re_min <= Re_max
    text: {zh: 最小雷诺数不应大于最大雷诺数, en: must not exceed the highest Reynolds number}
    examples:
      - {stage: initial, Re_max: 50000, Re_min: 49999, expect: true}
      - {stage: initial, Re_max: 50000, Re_min: 50000, expect: true}
      - {stage: initial, Re_max: 50000, Re_min: 50001, expect: false}
  reynolds-inside-range:
    field: reynolds
    require: Re_min <= Re_D <= Re_max
    text: {zh: 雷诺数应在所给的使用范围之内, en: must lie within the range of use}
    examples:
      - {stage: initial, Re_min: 20000, Re_max: 50000, Re_D: 19999, expect: false}
      - {stage: initial, Re_min: 20000, Re_max: 50000, Re_D: 20000, expect: true}
      - {stage: initial, Re_min: 20000, Re_max: 50000, Re_D: 20001, expect: true}
      - {stage: initial, Re_min: 20000, Re_max: 50000, Re_D: 49999, expect: true}
      - {stage: initial, Re_min: 20000, Re_max: 50000, Re_D: 50000, expect: true}
      - {stage: initial, Re_min: 20000, Re_max: 50000, Re_D: 50001, expect: false}
  differential-below-upstream:
    field: differential_pressure
    require: Delta_p < p_1
    text: {zh: 差压应小于上游绝对压力, en: must be below the absolute upstream pressure}
    examples:
      - {stage: initial, p_1: 200, Delta_p: 199.99, expect: true}
      - {stage: initial, p_1: 200, Delta_p: 200, expect: false}
      - {stage: initial, p_1: 200, Delta_p: 200.01, expect: false}

values:
  ranged:
    name: has_reynolds_range
    clause: A.1.6
    label: {zh: 按雷诺数范围判定, en: Judged over a range of Reynolds numbers}
    formula: given(Re_min) or given(Re_max)
    examples:
      - {stage: initial, Re_D: 1e5, expect: false}
      - {stage: initial, Re_min: 1e5, expect: true}
      - {stage: initial, Re_max: 1e5, expect: true}

  Re_low:
    name: lowest_reynolds
    clause: A.1.6
    label: {zh: 参与判定的最小雷诺数, en: Lowest Reynolds number judged}
    cases:
      ranged: Re_min
      otherwise: Re_D
    report: {significant: 4}
    examples:
      - {stage: initial, Re_D: 1e5, expect: 1e5}
      - {stage: initial, Re_D: 1e5, Re_min: 2e4, Re_max: 3e5, expect: 2e4}
      - {stage: initial, Re_D: 1e5, Re_max: 3e5, expect: undetermined}

  Re_high:
    name: highest_reynolds
    clause: A.1.6
    label: {zh: 参与判定的最大雷诺数, en: Highest Reynolds number judged}
    cases:
      ranged: Re_max
      otherwise: Re_D
    report: {significant: 4}
    examples:
      - {stage: initial, Re_D: 1e5, expect: 1e5}
      - {stage: initial, Re_D: 1e5, Re_min: 2e4, Re_max: 3e5, expect: 3e5}
      - {stage: initial, Re_D: 1e5, Re_min: 2e4, expect: undetermined}

  Re_beta:
    name: large_beta_reynolds_limit
    clause: A.1.6
    label:
      zh: β > 0.56 时角接和 D-D/2 取压的雷诺数下限
      en: Least Reynolds number above β = 0.56, for corner or D and D/2 tappings
    when: element == "orifice-plate" and tapping != "flange" and beta > 0.56
    formula: 16000 * beta**2
    printed: {reading: orifice-reynolds-limit, formula: 16000 * beta**2 * D / (1 mm)}
    report: {significant: 4}
    examples:
      - {stage: initial, element: orifice-plate, tapping: corner, beta: 0.7, expect: 7840}
      - {stage: initial, element: orifice-plate, tapping: d-and-d2, beta: 0.56001, expect: 5017.7792016}
      - {stage: initial, element: orifice-plate, tapping: corner, beta: 0.56, expect: not-applicable}
      - {stage: initial, element: orifice-plate, tapping: flange, beta: 0.7, expect: not-applicable}

  Re_corner:
    name: corner_reynolds_limit
    clause: A.1.6
    label: {zh: 角接取压孔板的雷诺数下限, en: Least Reynolds number for corner tappings}
    when: element == "orifice-plate" and tapping == "corner"
    cases:
      beta <= 0.56: 5000
      beta > 0.56: Re_beta
    printed:
      reading: corner-beta-gap
      cases:
        beta <= 0.55: 5000
        beta > 0.56: Re_beta
    report: {significant: 4}
    examples:
      - {stage: initial, element: orifice-plate, tapping: corner, beta: 0.555, expect: 5000}
      - {stage: initial, element: orifice-plate, tapping: corner, beta: 0.56, expect: 5000}
      - {stage: initial, element: orifice-plate, tapping: corner, beta: 0.56001, expect: 5017.7792016}
      - {stage: initial, element: orifice-plate, tapping: flange, beta: 0.5, expect: not-applicable}

  Re_limit:
    name: reynolds_limit
    clause: A.1.6
    label: {zh: 雷诺数下限, en: Least Reynolds number allowed}
    cases:
      element == "orifice-plate":
        cases:
          tapping == "corner": Re_corner
          tapping == "flange": Max(5000, 170 * beta**2 * D / (1 mm))
          tapping == "d-and-d2":
            cases:
              beta <= 0.56: 5000
              beta > 0.56: Re_beta
      element == "isa-1932-nozzle":
        cases:
          beta < 0.44: 7e4
          beta >= 0.44: 2e4
      element == "long-radius-nozzle": 1e4
      element == "venturi-nozzle": 1.5e5
      element in ("venturi-tube-cast", "venturi-tube-machined", "venturi-tube-welded"): 2e5
    report: {significant: 4}
    examples:
      - {stage: initial, element: orifice-plate, tapping: corner, beta: 0.7, expect: 7840}
      - {stage: initial, element: orifice-plate, tapping: flange, beta: 0.5, D: 100, expect: 5000}
      - {stage: initial, element: orifice-plate, tapping: flange, beta: 0.5, D: 200, expect: 8500}
      - {stage: initial, element: orifice-plate, tapping: d-and-d2, beta: 0.56, expect: 5000}
      - {stage: initial, element: orifice-plate, tapping: d-and-d2, beta: 0.56001, expect: 5017.7792016}
      - {stage: initial, element: isa-1932-nozzle, beta: 0.43999, expect: 7e4}
      - {stage: initial, element: isa-1932-nozzle, beta: 0.44, expect: 2e4}
      - {stage: initial, element: long-radius-nozzle, expect: 1e4}
      - {stage: initial, element: venturi-nozzle, expect: 1.5e5}
      - {stage: initial, element: venturi-tube-cast, expect: 2e5}
      - {stage: initial, element: venturi-tube-machined, expect: 2e5}
      - {stage: initial, element: venturi-tube-welded, expect: 2e5}

  tau:
    name: pressure_ratio
    clause: A.1.6
    label: {zh: 压力比, en: Pressure ratio}
    when: given(p_1) or (given(kappa) and given(Delta_p))
    formula: (p_1 - Delta_p) / p_1
    report: {decimals: 4}
    examples:
      - {stage: initial, p_1: 400, Delta_p: 40, expect: 0.9}
      - {stage: initial, p_1: 400, expect: undetermined}
      - {stage: initial, Delta_p: 40, expect: not-applicable}
      - {stage: initial, kappa: 1.4, Delta_p: 40, expect: undetermined}
      - {stage: initial, kappa: 1.4, expect: not-applicable}

  usable:
    name: within_limits_of_use
    clause: A.1.6
    label: {zh: 尺寸和雷诺数在适用范围之内, en: Dimensions and Reynolds numbers are within the limits of use}
    remark:
      zh: 汇总下列各项判定；附录 B 的公式仅在此范围内成立。
      en: Sums up the checks below. The formulas of annex B hold only within these limits.
    formula: >-
      (element not in ("orifice-plate", "venturi-nozzle") or d >= smallest_bore(element))
      and smallest_pipe(element) <= D <= largest_pipe(element)
      and smallest_beta(element) <= beta <= largest_beta(element)
      and Re_low >= Re_limit
      and (element == "orifice-plate" or Re_high <= largest_reynolds(element))
    examples:
      - {stage: initial, element: orifice-plate, tapping: corner, D: 100, Re_D: 1e8, d: 12.499, expect: false}
      - {stage: initial, element: orifice-plate, tapping: corner, D: 100, Re_D: 1e8, d: 12.5, expect: true}
      - {stage: initial, element: orifice-plate, tapping: corner, D: 100, Re_D: 1e8, d: 12.501, expect: true}
      - {stage: initial, element: venturi-nozzle, D: 100, Re_D: 1e6, d: 49.999, expect: false}
      - {stage: initial, element: venturi-nozzle, D: 100, Re_D: 1e6, d: 50, expect: true}
      - {stage: initial, element: venturi-nozzle, D: 100, Re_D: 1e6, d: 50.001, expect: true}
      - {stage: initial, element: isa-1932-nozzle, beta: 0.5, Re_D: 1e6, D: 49.999, expect: false}
      - {stage: initial, element: isa-1932-nozzle, beta: 0.5, Re_D: 1e6, D: 50, expect: true}
      - {stage: initial, element: isa-1932-nozzle, beta: 0.5, Re_D: 1e6, D: 50.001, expect: true}
      - {stage: initial, element: isa-1932-nozzle, beta: 0.5, Re_D: 1e6, D: 499.99, expect: true}
      - {stage: initial, element: isa-1932-nozzle, beta: 0.5, Re_D: 1e6, D: 500, expect: true}
      - {stage: initial, element: isa-1932-nozzle, beta: 0.5, Re_D: 1e6, D: 500.01, expect: false}
      - {stage: initial, element: isa-1932-nozzle, D: 100, Re_D: 1e6, beta: 0.29999, expect: false}
      - {stage: initial, element: isa-1932-nozzle, D: 100, Re_D: 1e6, beta: 0.3, expect: true}
      - {stage: initial, element: isa-1932-nozzle, D: 100, Re_D: 1e6, beta: 0.30001, expect: true}
      - {stage: initial, element: isa-1932-nozzle, D: 100, Re_D: 1e6, beta: 0.79999, expect: true}
      - {stage: initial, element: isa-1932-nozzle, D: 100, Re_D: 1e6, beta: 0.8, expect: true}
      - {stage: initial, element: isa-1932-nozzle, D: 100, Re_D: 1e6, beta: 0.80001, expect: false}
      - {stage: initial, element: isa-1932-nozzle, D: 100, beta: 0.5, Re_D: 19999, expect: false}
      - {stage: initial, element: isa-1932-nozzle, D: 100, beta: 0.5, Re_D: 20000, expect: true}
      - {stage: initial, element: isa-1932-nozzle, D: 100, beta: 0.5, Re_D: 20001, expect: true}
      - {stage: initial, element: isa-1932-nozzle, D: 100, beta: 0.5, Re_D: 9999000, expect: true}
      - {stage: initial, element: isa-1932-nozzle, D: 100, beta: 0.5, Re_D: 10000000, expect: true}
      - {stage: initial, element: isa-1932-nozzle, D: 100, beta: 0.5, Re_D: 10001000, expect: false}

checks:
  bore-in-range:
    clause: A.1.6
    level: requirement
    when: stage != "in-service" and element in ("orifice-plate", "venturi-nozzle")
    require: d >= smallest_bore(element)
    text: {zh: 孔径在适用范围之内, en: The bore is within the limits of use}
    examples:
      - {stage: initial, element: orifice-plate, d: 12.499, outcome: fail}
      - {stage: initial, element: orifice-plate, d: 12.5, outcome: pass}
      - {stage: initial, element: orifice-plate, d: 12.501, outcome: pass}
      - {stage: initial, element: venturi-nozzle, d: 49.999, outcome: fail}
      - {stage: initial, element: venturi-nozzle, d: 50, outcome: pass}
      - {stage: initial, element: venturi-nozzle, d: 50.001, outcome: pass}
      - {stage: initial, element: isa-1932-nozzle, outcome: not-applicable}
      - {stage: in-service, element: orifice-plate, d_i: [50], outcome: not-applicable}

  pipe-in-range:
    clause: A.1.6
    level: requirement
    when: stage != "in-service"
    require: smallest_pipe(element) <= D <= largest_pipe(element)
    text: {zh: 管道内径在适用范围之内, en: The pipe diameter is within the limits of use}
    examples:
      - {stage: initial, element: orifice-plate, D: 49.999, outcome: fail}
      - {stage: initial, element: orifice-plate, D: 50, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 50.001, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 999.9, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 1000, outcome: pass}
      - {stage: initial, element: orifice-plate, D: 1000.1, outcome: fail}
      - {stage: in-service, d_i: [50], outcome: not-applicable}

  beta-in-range:
    clause: A.1.6
    level: requirement
    when: stage != "in-service"
    require: smallest_beta(element) <= beta <= largest_beta(element)
    text: {zh: 直径比在适用范围之内, en: The diameter ratio is within the limits of use}
    examples:
      - {stage: initial, element: orifice-plate, beta: 0.09999, outcome: fail}
      - {stage: initial, element: orifice-plate, beta: 0.1, outcome: pass}
      - {stage: initial, element: orifice-plate, beta: 0.10001, outcome: pass}
      - {stage: initial, element: orifice-plate, beta: 0.74999, outcome: pass}
      - {stage: initial, element: orifice-plate, beta: 0.75, outcome: pass}
      - {stage: initial, element: orifice-plate, beta: 0.75001, outcome: fail}
      - {stage: in-service, d_i: [50], outcome: not-applicable}

  reynolds-high-enough:
    clause: A.1.6
    level: requirement
    when: stage != "in-service"
    require: Re_low >= Re_limit
    text: {zh: 雷诺数不低于适用范围的下限, en: The Reynolds number is not below the limits of use}
    examples:
      - {stage: initial, element: long-radius-nozzle, Re_D: 9999, outcome: fail}
      - {stage: initial, element: long-radius-nozzle, Re_D: 10000, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, Re_D: 10001, outcome: pass}
      - {stage: initial, element: long-radius-nozzle, Re_D: 1e5, Re_min: 9999, Re_max: 1e6, outcome: fail}
      - {stage: in-service, d_i: [50], outcome: not-applicable}

  reynolds-low-enough:
    clause: A.1.6
    level: requirement
    when: stage != "in-service" and element != "orifice-plate"
    require: Re_high <= largest_reynolds(element)
    text: {zh: 雷诺数不高于适用范围的上限, en: The Reynolds number is not above the limits of use}
    examples:
      - {stage: initial, element: venturi-nozzle, Re_D: 1999900, outcome: pass}
      - {stage: initial, element: venturi-nozzle, Re_D: 2000000, outcome: pass}
      - {stage: initial, element: venturi-nozzle, Re_D: 2000100, outcome: fail}
      - {stage: initial, element: venturi-nozzle, Re_D: 1e6, Re_min: 2e5, Re_max: 2000100, outcome: fail}
      - {stage: initial, element: orifice-plate, outcome: not-applicable}
      - {stage: in-service, element: venturi-nozzle, d_i: [50], outcome: not-applicable}

  machined-tube-reynolds:
    clause: A.1.6
    level: advice
    when: stage != "in-service" and element == "venturi-tube-machined"
    require: Re_high <= 1e6
    text:
      zh: 机械加工文丘里管的雷诺数宜不超过 10⁶（表 A.2 允许到 2×10⁶，但一些按 ISO 5167-4 编写的公开程序以 10⁶ 为限）
      en: A machined tube's Reynolds number is at most 10⁶ (table A.2 allows 2×10⁶, but some public programs that follow ISO 5167-4 stop at 10⁶)
    examples:
      - {stage: initial, element: venturi-tube-machined, Re_D: 999900, outcome: pass}
      - {stage: initial, element: venturi-tube-machined, Re_D: 1000000, outcome: pass}
      - {stage: initial, element: venturi-tube-machined, Re_D: 1000100, outcome: warn}
      - {stage: initial, element: venturi-tube-cast, outcome: not-applicable}
      - {stage: in-service, element: venturi-tube-machined, d_i: [50], outcome: not-applicable}

  pressure-ratio:
    clause: A.1.6
    level: requirement
    when: stage != "in-service" and element == "orifice-plate" and (given(p_1) or (given(kappa) and given(Delta_p)))
    otherwise: {zh: 仅在检定孔板且给出气体压力时判定, en: Judged only in the verification of a plate whose record gives the gas pressures}
    require: tau > 0.75
    text: {zh: 压力比大于 0.75, en: The pressure ratio is above 0.75}
    examples:
      - {stage: initial, element: orifice-plate, p_1: 200, Delta_p: 49.999, outcome: pass}
      - {stage: initial, element: orifice-plate, p_1: 200, Delta_p: 50, outcome: fail}
      - {stage: initial, element: orifice-plate, p_1: 200, Delta_p: 50.001, outcome: fail}
      - {stage: initial, element: orifice-plate, kappa: 1.4, outcome: not-applicable}
      - {stage: initial, element: orifice-plate, kappa: 1.4, Delta_p: 50, outcome: undetermined}
      - {stage: initial, element: orifice-plate, p_1: 200, outcome: undetermined}
      - {stage: initial, element: orifice-plate, Delta_p: 50, outcome: not-applicable}
      - {stage: initial, element: isa-1932-nozzle, p_1: 200, Delta_p: 60, outcome: not-applicable}
      - {stage: in-service, element: orifice-plate, p_1: 200, d_i: [50], outcome: not-applicable}
