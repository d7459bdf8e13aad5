# 7.2 to 7.4: the facility, the installation and the test programme.
for: [calibration]

inputs:
  traceable: {type: flag, label: {zh: 溯源性满足预期用途, en: Traceable as the intended use needs}, aliases: [可溯源, 溯源性]}
  upstream_length:
    symbol: L_1
    unit: mm
    at_least: 0
    label: {zh: 装置前的直管段长度, en: Straight pipe before the meter}
    plausible: {between: [0.2 * D_0, 5000 * D_0], when: L_1 != 0}
    aliases: [上游直管段长度, 上游直管段, 前直管段]
  downstream_length:
    symbol: L_2
    unit: mm
    at_least: 0
    label: {zh: 装置后的直管段长度, en: Straight pipe after the meter}
    plausible: {between: [0.2 * D_0, 5000 * D_0], when: L_2 != 0}
    aliases: [下游直管段长度, 下游直管段, 后直管段]
  unusual_installation: {type: flag, default: false, label: {zh: 现场管路明显不同于第 6 章, en: The pipework in service differs clearly from chapter 6}}
  layout_reproduced: {type: flag, when: unusual_installation, label: {zh: 标定时复现了现场管路, en: That pipework was reproduced on the facility}}
  tapping_sets:
    type: integer
    at_least: 1
    default: 1
    label: {zh: 取压口的组数, en: Number of sets of tappings}
    plausible: {at_most: 8}
    aliases: [取压口组数]
  working_reynolds_min:
    symbol: Re_use_min
    above: 0
    label: {zh: 预期工作的最小雷诺数, en: Lowest Reynolds number in service}
    plausible: [0.001, 3e8]
    aliases: [工作雷诺数下限, 最小工作雷诺数]
  working_reynolds_max:
    symbol: Re_use_max
    above: 0
    label: {zh: 预期工作的最大雷诺数, en: Highest Reynolds number in service}
    plausible: [0.001, 3e8]
    aliases: [工作雷诺数上限, 最大工作雷诺数]

constraints:
  working-range-order:
    field: working_reynolds_min
    require: Re_use_min <= Re_use_max
    text: {zh: 不应大于预期工作的最大雷诺数, en: must not exceed the highest Reynolds number in service}
    examples:
      - {Re_use_max: 100000, Re_use_min: 99990, expect: true}
      - {Re_use_max: 100000, Re_use_min: 100000, expect: true}
      - {Re_use_max: 100000, Re_use_min: 100010, expect: false}
  tapping-set-exists:
    per: series
    field: tapping_set
    require: tapping_set <= tapping_sets
    text: {zh: 不应大于取压口的组数（tapping_sets）, en: must not exceed tapping_sets}
    examples:
      - {tapping_sets: 2, tapping_set: 1, expect: true}
      - {tapping_sets: 2, tapping_set: 2, expect: true}
      - {tapping_sets: 2, tapping_set: 3, expect: false}

checks:
  traceable:
    clause: 7.2
    level: condition
    waivable: false
    require: traceable
    text: {zh: 标定的溯源性满足用户的用途, en: The calibration is traceable as the user's application needs}
    examples:
      - {traceable: true, outcome: pass}
      - {traceable: false, outcome: fail}
  standards-valid:
    per: standards
    clause: 7.2
    level: condition
    waivable: false
    when: given(standards)
    otherwise: {zh: 记录未列标准器，以溯源性一项为准, en: "The record lists no standards, so the check of traceability stands alone"}
    require: standard_valid_until >= date
    text: {zh: 所列标准器的证书在标定当日有效, en: The certificates of the listed standards are valid on the day}
    examples:
      - {date: 2026-08-21, standard_valid_until: 2026-08-22, outcome: pass}
      - {date: 2026-08-21, standard_valid_until: 2026-08-21, outcome: pass}
      - {date: 2026-08-21, standard_valid_until: 2026-08-20, outcome: fail}
  facility-upstream-length:
    clause: 7.3
    level: advice
    require: L_1 >= 10 * D_0
    text: {zh: 装置前有至少 10D 的同径直管, en: At least 10D of straight pipe of the same size precedes the meter}
    examples:
      - {D_0: 100, L_1: 1000.1, outcome: pass}
      - {D_0: 100, L_1: 1000, outcome: pass}
      - {D_0: 100, L_1: 999.9, outcome: warn}
  facility-downstream-length:
    clause: 7.3
    level: advice
    require: L_2 >= 2 * D_0
    text: {zh: 装置后有至少 2D 的同径直管, en: At least 2D of straight pipe of the same size follows the meter}
    examples:
      - {D_0: 100, L_2: 200.01, outcome: pass}
      - {D_0: 100, L_2: 200, outcome: pass}
      - {D_0: 100, L_2: 199.99, outcome: warn}
  layout-reproduced:
    clause: 7.3
    level: advice
    when: unusual_installation
    otherwise: {zh: 现场管路符合第 6 章, en: The pipework in service follows chapter 6}
    require: layout_reproduced
    text: {zh: 特殊的现场管路已在标定装置上复现, en: Unusual pipework in service is reproduced on the facility}
    examples:
      - {unusual_installation: true, layout_reproduced: true, outcome: pass}
      - {unusual_installation: true, layout_reproduced: false, outcome: warn}
      - {outcome: not-applicable}
  covers-lowest-reynolds:
    per: series
    clause: 7.4
    level: condition
    require: Re_min <= Re_use_min
    text: {zh: 标定范围覆盖预期工作的最小雷诺数, en: The calibration reaches down to the lowest Reynolds number in service}
    examples:
      - {Re_use_min: 50000, Re_min: 49999, outcome: pass}
      - {Re_use_min: 50000, Re_min: 50000, outcome: pass}
      - {Re_use_min: 50000, Re_min: 50001, outcome: fail}
  covers-highest-reynolds:
    per: series
    clause: 7.4
    level: condition
    require: Re_max >= Re_use_max
    text: {zh: 标定范围覆盖预期工作的最大雷诺数, en: The calibration reaches up to the highest Reynolds number in service}
    examples:
      - {Re_use_max: 500000, Re_max: 500010, outcome: pass}
      - {Re_use_max: 500000, Re_max: 500000, outcome: pass}
      - {Re_use_max: 500000, Re_max: 499990, outcome: fail}
  point-count:
    per: series
    clause: 7.4
    level: condition
    require: count(points) >= curve_degree(curve) + 2
    text: {zh: 试验点数多于曲线的系数个数, en: There are more test points than the curve has coefficients}
    examples:
      - {curve: inverse-root, points: 4, outcome: pass}
      - {curve: inverse-root, points: 3, outcome: pass}
      - {curve: inverse-root, points: 2, outcome: fail}
  forward-series:
    clause: 7.4
    level: condition
    require: count(series, direction == "forward") == tapping_sets and distinct(tapping_set, direction == "forward") == tapping_sets
    text:
      zh: 每组取压口有且只有一个正向序列（液体和气体的试验点列入同一序列）
      en: Each set of tappings has one forward series, which holds its liquid and gas points alike
    examples:
      - {tapping_sets: 2, direction: [forward, forward, reverse], tapping_set: [1, 2, 1], outcome: pass}
      - {tapping_sets: 2, direction: [forward, forward], tapping_set: [1, 1], outcome: fail}
      - {tapping_sets: 2, direction: [forward], tapping_set: [1], outcome: fail}
      - {tapping_sets: 1, direction: [forward, forward], tapping_set: [1, 1], outcome: fail}
  reverse-series:
    clause: 7.4
    level: condition
    when: bidirectional
    otherwise: {zh: 单向使用, en: The meter is used in one direction}
    require: count(series, direction == "reverse") == tapping_sets and distinct(tapping_set, direction == "reverse") == tapping_sets
    text: {zh: 双向装置的每组取压口恰有一个反向序列, en: Each set of tappings of a bidirectional meter has one reverse series}
    examples:
      - {bidirectional: true, direction: [forward, reverse], tapping_set: [1, 1], outcome: pass}
      - {bidirectional: true, direction: [forward], tapping_set: [1], outcome: fail}
      - {bidirectional: true, direction: [reverse, reverse], tapping_set: [1, 1], outcome: fail}
      - {bidirectional: true, tapping_sets: 2, direction: [reverse, reverse], tapping_set: [1, 1], outcome: fail}
      - {outcome: not-applicable}
      - {bidirectional: true, tapping_sets: 2, direction: [forward, reverse, reverse], tapping_set: [1, 1, 2], outcome: pass}
