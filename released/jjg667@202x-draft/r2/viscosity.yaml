# Annex A: how far the test liquid may differ from the working liquid.
when: stage != "in-service"

inputs:
  working_viscosity:
    symbol: mu_w
    unit: mPa*s
    above: 0
    plausible: [0.05, 1000000]
    label: {zh: 工作介质粘度, en: Viscosity of the working liquid}
  test_viscosity:
    symbol: mu_t
    unit: mPa*s
    above: 0
    plausible:
      cases:
        liquid in ("water", "gasoline"): [0.15, 3]
        liquid == "jet-fuel": [0.3, 30]
        petroleum: [0.2, 100000]
        otherwise: [0.05, 1000000]
    label: {zh: 检定介质粘度, en: Viscosity of the test liquid}
    aliases: [检定液体粘度]
  viscosity_matches: {type: flag, label: {zh: 检定介质与工作介质粘度一致, en: The test liquid is as viscous as the working liquid}}
  viscosity_error:
    symbol: e_mu
    unit: "%"
    plausible: [-10, 10]
    label: {zh: 粘度差异引入的误差, en: Error caused by the difference in viscosity}
  water_harmless: {type: flag, when: liquid == "water", label: {zh: 水不会锈蚀或损坏流量计, en: Water neither rusts nor harms the meter}}
  several_liquids: {type: flag, default: false, label: {zh: 用于多种粘度的液体, en: Used on liquids of several viscosities}}
  viscosity_extremes_tested:
    type: flag
    when: several_liquids
    label: {zh: 已分别用最低和最高粘度的液体检定, en: Verified on both the thinnest and the thickest liquid}
  viscosity_corrected:
    type: flag
    default: false
    label: {zh: 流量计读数已按说明书作粘度修正, en: The meter readings include the maker's viscosity correction}

values:
  same_viscosity:
    clause: A.1
    label: {zh: 检定介质即工作介质，或粘度与之一致, en: "The test liquid is the working liquid, or as viscous"}
    cases:
      given(liquid) and liquid == "water" and given(mu_w) and mu_w > 2 [mPa*s]: False
      given(mu_w) and given(mu_t): mu_t == mu_w or given(viscosity_matches) and viscosity_matches and Abs(mu_t - mu_w) <= 10 % * mu_w
      otherwise: given(viscosity_matches) and viscosity_matches
    ordered: true
    examples:
      - {stage: initial, liquid: crude-oil, viscosity_matches: true, expect: true}
      - {stage: initial, liquid: crude-oil, mu_w: 80, viscosity_matches: true, expect: true}
      - {stage: initial, liquid: crude-oil, mu_t: 80, viscosity_matches: true, expect: true}
      - {stage: initial, liquid: crude-oil, viscosity_matches: false, expect: false}
      - {stage: initial, liquid: crude-oil, expect: false}
      - {stage: initial, liquid: crude-oil, mu_w: 52, mu_t: 52, expect: true}
      - {stage: initial, liquid: crude-oil, mu_w: 52, mu_t: 48, expect: false}
      - {stage: initial, liquid: crude-oil, mu_w: 52, mu_t: 46.8, viscosity_matches: true, expect: true}
      - {stage: initial, liquid: crude-oil, mu_w: 52, mu_t: 46.799, viscosity_matches: true, expect: false}
      - {stage: initial, liquid: water, mu_w: 2, viscosity_matches: true, expect: true}
      - {stage: initial, liquid: water, mu_w: 2.0001, viscosity_matches: true, expect: false}
  water_suffices:
    clause: A.2
    label: {zh: 用水检定且为 A.2 所允许, en: "The test is on water, as A.2 allows"}
    when: not viscosity_corrected
    formula: liquid == "water" and (mu_w <= 2 [mPa*s] or grade >= 0.5 and mu_w <= 5 [mPa*s])
    examples:
      - {stage: initial, liquid: water, grade: 0.2, mu_w: 2, expect: true}
      - {stage: initial, liquid: water, grade: 0.2, mu_w: 2.0001, expect: false}
      - {stage: initial, liquid: water, grade: 0.5, mu_w: 5, expect: true}
      - {stage: initial, liquid: water, grade: 0.5, mu_w: 5.0001, expect: false}
      - {stage: initial, liquid: gasoline, grade: 0.5, mu_w: 1, expect: false}
      - {stage: initial, viscosity_corrected: true, expect: not-applicable}

checks:
  viscosity-alike:
    clause: A.1
    level: condition
    when: not viscosity_corrected and (same_viscosity or mu_w < 5 [mPa*s] and not water_suffices)
    otherwise: {zh: 适用 A.2、A.3、A.4 或 A.6, en: "A.2, A.3, A.4 or A.6 applies instead"}
    require: same_viscosity or given(e_mu) or liquid != "water" and (mu_t == mu_w or viscosity_matches)
    text:
      zh: 两种介质粘度一致，或已评估其差异引入的误差
      en: The two liquids are equally viscous, or the error from their difference has been assessed
    examples:
      - {stage: initial, liquid: jet-fuel, mu_w: 1.5, mu_t: 1.5, outcome: pass}
      - {stage: initial, liquid: jet-fuel, mu_w: 1.5, mu_t: 1.6, viscosity_matches: true, outcome: pass}
      - {stage: initial, liquid: jet-fuel, mu_w: 4.9999, mu_t: 1.6, viscosity_matches: false, outcome: fail}
      - {stage: initial, liquid: water, grade: 0.2, mu_w: 3, outcome: fail}
      - {stage: initial, liquid: water, grade: 0.2, mu_w: 3, e_mu: 0.05, outcome: pass}
      - {stage: initial, liquid: water, grade: 0.5, mu_w: 3, outcome: not-applicable}
      - {stage: initial, liquid: fuel-oil, mu_w: 5, outcome: not-applicable}
      - {stage: initial, viscosity_corrected: true, outcome: not-applicable}
      - {stage: initial, liquid: crude-oil, viscosity_matches: true, outcome: pass}
  viscosity-difference-answered:
    clause: A.1
    level: condition
    attestable: false
    when: >-
      given(mu_w) and given(mu_t) and mu_t != mu_w and mu_w < 5 [mPa*s] and liquid != "water"
      and not viscosity_corrected and not given(e_mu)
    otherwise: {zh: 记录中没有需要按 A.1 说明的粘度差异, en: The record shows no difference in viscosity that A.1 leaves open}
    require: known(viscosity_matches)
    text:
      zh: 两种介质的粘度数值不同时，记录写明是否视为一致，或给出差异引入的误差
      en: Where the two viscosities differ, the record says whether they count as alike, or states the error that this causes
    examples:
      - {stage: initial, liquid: fuel-oil, mu_w: 0.6, mu_t: 200, conditions_attested: true, outcome: undetermined}
      - {stage: initial, liquid: fuel-oil, mu_w: 4.9999, mu_t: 4.8, viscosity_matches: true, outcome: pass}
      - {stage: initial, liquid: fuel-oil, mu_w: 5, mu_t: 6, outcome: not-applicable}
      - {stage: initial, liquid: fuel-oil, mu_w: 4.2, mu_t: 4.2, outcome: not-applicable}
      - {stage: initial, liquid: fuel-oil, mu_w: 0.6, mu_t: 3, e_mu: 0.1, outcome: not-applicable}
      - {stage: initial, liquid: fuel-oil, mu_w: 0.6, mu_t: 3, viscosity_corrected: true, outcome: not-applicable}
      - {stage: initial, liquid: water, mu_w: 0.6, mu_t: 1, outcome: not-applicable}
      - {stage: initial, liquid: fuel-oil, mu_w: 0.6, outcome: not-applicable}
      - {stage: initial, liquid: fuel-oil, mu_t: 3, outcome: not-applicable}
  viscosity-error:
    clause: A.1
    level: advice
    when: given(e_mu)
    otherwise: {zh: 记录未给出粘度差异引入的误差, en: The record states no error from viscosity}
    require: Abs(e_mu) <= MPE / 3
    text: {zh: 粘度差异引入的误差不大于最大允许误差的三分之一, en: The difference in viscosity causes at most a third of the MPE}
    examples:
      - {stage: initial, grade: 0.15, e_mu: -0.049999, outcome: pass}
      - {stage: initial, grade: 0.15, e_mu: -0.05, outcome: pass}
      - {stage: initial, grade: 0.15, e_mu: -0.050001, outcome: warn}
      - {stage: initial, outcome: not-applicable}
  water-allowed:
    clause: A.2
    level: condition
    waivable: false
    when: liquid == "water" and not viscosity_corrected and not same_viscosity and (grade >= 0.5 or not 2 [mPa*s] < mu_w < 5 [mPa*s])
    otherwise: {zh: 未用水检定，或适用 A.1 或 A.6, en: "The test is not on water, or A.1 or A.6 applies instead"}
    require: water_suffices
    text:
      zh: 用水检定时，工作介质粘度不大于 2 mPa·s（0.5、1.0、1.5 级为 5 mPa·s）
      en: For a test on water, the working liquid is at most 2 mPa·s, or 5 mPa·s at class 0.5 and coarser
    examples:
      - {stage: initial, liquid: water, grade: 0.5, mu_w: 4.9999, outcome: pass}
      - {stage: initial, liquid: water, grade: 0.5, mu_w: 5, outcome: pass}
      - {stage: initial, liquid: water, grade: 0.5, mu_w: 5.0001, outcome: fail}
      - {stage: initial, liquid: water, grade: 0.2, mu_w: 2, outcome: pass}
      - {stage: initial, liquid: water, grade: 0.2, mu_w: 2.0001, outcome: not-applicable}
      - {stage: initial, liquid: water, grade: 0.2, mu_w: 4.9999, outcome: not-applicable}
      - {stage: initial, liquid: water, grade: 0.2, mu_w: 5, outcome: fail}
      - {stage: initial, liquid: water, grade: 0.5, mu_w: 20, viscosity_corrected: true, outcome: not-applicable}
      - {stage: initial, liquid: gasoline, outcome: not-applicable}
      - {stage: initial, liquid: water, grade: 0.5, viscosity_matches: true, outcome: not-applicable}
      - {stage: initial, liquid: water, grade: 0.5, mu_w: 30, viscosity_matches: true, outcome: fail}
  water-harmless:
    clause: A.2
    level: condition
    waivable: false
    when: liquid == "water"
    require: water_harmless
    text: {zh: 水不会使流量计生锈或受损, en: Water neither rusts nor harms the meter}
    examples:
      - {stage: initial, liquid: water, water_harmless: true, outcome: pass}
      - {stage: initial, liquid: water, water_harmless: false, outcome: fail}
      - {stage: initial, liquid: gasoline, outcome: not-applicable}
  medium-viscosity:
    clause: A.3
    level: condition
    when: not viscosity_corrected and not same_viscosity and 5 [mPa*s] <= mu_w <= 50 [mPa*s] and not water_suffices
    require: mu_t >= 5 [mPa*s]
    text:
      zh: 工作介质粘度为 5 至 50 mPa·s 时，检定介质粘度至少为 5 mPa·s
      en: For a working liquid of 5 to 50 mPa·s, the test liquid is at least 5 mPa·s
    examples:
      - {stage: initial, liquid: fuel-oil, mu_w: 5, mu_t: 5.0001, outcome: pass}
      - {stage: initial, liquid: fuel-oil, mu_w: 6, mu_t: 5, outcome: pass}
      - {stage: initial, liquid: fuel-oil, mu_w: 5, mu_t: 4.9999, outcome: fail}
      - {stage: initial, liquid: fuel-oil, mu_w: 50, mu_t: 4, outcome: fail}
      - {stage: initial, liquid: fuel-oil, mu_w: 4.9999, outcome: not-applicable}
      - {stage: initial, liquid: fuel-oil, mu_w: 50.001, outcome: not-applicable}
      - {stage: initial, liquid: water, grade: 0.5, mu_w: 5, outcome: not-applicable}
      - {stage: initial, viscosity_corrected: true, outcome: not-applicable}
      - {stage: initial, liquid: fuel-oil, mu_w: 5.2, mu_t: 4.9, viscosity_matches: true, outcome: not-applicable}
      - {stage: initial, liquid: fuel-oil, mu_w: 20, mu_t: 4.9, viscosity_matches: true, outcome: fail}
  medium-viscosity-difference:
    clause: A.3
    level: advice
    when: given(mu_w) and not viscosity_corrected and not same_viscosity and 5 [mPa*s] <= mu_w <= 50 [mPa*s] and not water_suffices
    require: Abs(mu_t - mu_w) <= 9 [mPa*s]
    text:
      zh: 工作介质粘度为 5 至 50 mPa·s 时，两种介质的粘度相差不超过 9 mPa·s
      en: For a working liquid of 5 to 50 mPa·s, the two liquids differ by at most 9 mPa·s
    examples:
      - {stage: initial, liquid: fuel-oil, mu_w: 5, mu_t: 13.999, outcome: pass}
      - {stage: initial, liquid: fuel-oil, mu_w: 5, mu_t: 14, outcome: pass}
      - {stage: initial, liquid: fuel-oil, mu_w: 5, mu_t: 14.001, outcome: warn}
      - {stage: initial, liquid: fuel-oil, mu_w: 50, mu_t: 41.001, outcome: pass}
      - {stage: initial, liquid: fuel-oil, mu_w: 50, mu_t: 41, outcome: pass}
      - {stage: initial, liquid: fuel-oil, mu_w: 50, mu_t: 40.999, outcome: warn}
      - {stage: initial, liquid: fuel-oil, mu_w: 4.9999, outcome: not-applicable}
      - {stage: initial, liquid: fuel-oil, mu_w: 50.001, outcome: not-applicable}
      - {stage: initial, liquid: water, grade: 0.5, mu_w: 5, outcome: not-applicable}
      - {stage: initial, viscosity_corrected: true, outcome: not-applicable}
      - {stage: initial, liquid: fuel-oil, outcome: not-applicable}
      - {stage: initial, liquid: fuel-oil, mu_w: 20, viscosity_matches: true, outcome: not-applicable}
  high-viscosity:
    clause: A.4
    level: condition
    when: not viscosity_corrected and not same_viscosity and mu_w > 50 [mPa*s]
    require: mu_t >= 50 [mPa*s]
    text:
      zh: 工作介质粘度超过 50 mPa·s 时，检定介质粘度至少为 50 mPa·s
      en: For a working liquid above 50 mPa·s, the test liquid is at least 50 mPa·s
    examples:
      - {stage: initial, mu_w: 60, mu_t: 50.001, outcome: pass}
      - {stage: initial, mu_w: 50.001, mu_t: 50, outcome: pass}
      - {stage: initial, mu_w: 50.001, mu_t: 49.999, outcome: fail}
      - {stage: initial, mu_w: 50, outcome: not-applicable}
      - {stage: initial, mu_w: 200, viscosity_corrected: true, outcome: not-applicable}
      - {stage: initial, liquid: crude-oil, mu_w: 52, mu_t: 48, viscosity_matches: true, outcome: not-applicable}
      - {stage: initial, liquid: crude-oil, mu_w: 200, mu_t: 48, viscosity_matches: true, outcome: fail}
  viscosity-extremes:
    clause: A.5
    level: condition
    when: (several_liquids or given(viscosity_extremes_tested)) and not viscosity_corrected
    require: viscosity_extremes_tested
    text:
      zh: 测量多种液体的流量计在其粘度范围的两端都经过检定
      en: A meter for several liquids is verified near both ends of its range of viscosity
    examples:
      - {stage: initial, several_liquids: true, viscosity_extremes_tested: true, outcome: pass}
      - {stage: initial, several_liquids: true, viscosity_extremes_tested: false, outcome: fail}
      - {stage: initial, several_liquids: true, viscosity_corrected: true, outcome: not-applicable}
      - {stage: initial, outcome: not-applicable}
      - {stage: initial, viscosity_extremes_tested: false, outcome: fail}

notes:
  viscosity-corrected:
    kind: reading
    clause: A.6
    when: viscosity_corrected
    text:
      zh: 记录中的流量计读数已含制造厂的粘度修正，故不判定 A.1 至 A.5 的粘度条件
      en: The meter readings in the record include the maker's viscosity correction, so the viscosity conditions of A.1 to A.5 are not judged
    examples:
      - {stage: initial, viscosity_corrected: true, expect: true}
      - {stage: initial, viscosity_corrected: false, expect: false}
