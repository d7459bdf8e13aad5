# What is verified, and for how long the certificate holds (7.5.1).
for: [geometry]

inputs:
  element:
    type: choice
    label: {zh: 节流件, en: Primary element}
    aliases: [节流件类型, 节流件型式, 节流件名称]
    choices:
      orifice-plate: {zh: 标准孔板, en: Orifice plate}
      isa-1932-nozzle: {zh: ISA 1932 喷嘴, en: ISA 1932 nozzle}
      long-radius-nozzle: {zh: 长径喷嘴, en: Long-radius nozzle}
      venturi-nozzle: {zh: 文丘里喷嘴, en: Venturi nozzle}
      venturi-tube-cast: {zh: 经典文丘里管（铸造收缩段）, en: Venturi tube with a cast convergent}
      venturi-tube-machined: {zh: 经典文丘里管（机械加工收缩段）, en: Venturi tube with a machined convergent}
      venturi-tube-welded: {zh: 经典文丘里管（粗焊铁板收缩段）, en: Venturi tube with a welded sheet convergent}
  scope:
    type: choice
    label: {zh: 检定对象, en: What is verified}
    aliases: [检定范围]
    choices:
      element: {zh: 节流件, en: The element alone}
      device: {zh: 节流装置, en: "The device: element, tappings and pipe"}
  tapping:
    type: choice
    when: element in ("orifice-plate", "isa-1932-nozzle", "long-radius-nozzle", "venturi-nozzle")
    label: {zh: 取压方式, en: Tapping arrangement}
    remark:
      zh: 孔板必填；喷嘴的取压方式由其型式决定，可不填。
      en: Needed for an orifice plate. A nozzle's type fixes its tappings, so it may be left out.
    choices:
      corner: {zh: 角接取压, en: Corner}
      flange: {zh: 法兰取压, en: Flange}
      d-and-d2: {zh: D-D/2 取压, en: D and D/2}
  period:
    type: integer
    unit: month
    at_least: 1
    at_most: 120
    default: 24
    when: stage != "in-service"
    label: {zh: 检定周期, en: Verification period}
    plausible: {at_most: 60}

values:
  valid_until:
    clause: 7.5.1
    label: {zh: 有效期至, en: Valid until}
    when: stage != "in-service"
    only_if_verdict: [pass]
    formula: period_end(date, period)
    examples:
      - {stage: initial, date: 2026-09-16, expect: 2028-09-15}
      - {stage: subsequent, date: 2026-09-16, period: 48, expect: 2030-09-15}
      - {stage: initial, date: 2024-02-29, expect: 2026-02-28}
      - {stage: in-service, date: 2026-09-16, expect: not-applicable}

checks:
  geometry-period:
    clause: 7.5.1
    level: advice
    when: stage != "in-service"
    cases:
      element == "orifice-plate": period <= 24 month
      element != "orifice-plate": period <= 48 month
    text:
      zh: 检定周期一般以 2 年为限；喷嘴和文丘里管视使用情况可延至 4 年
      en: The period is at most 2 years, or 4 for a nozzle or Venturi tube when extended
    examples:
      - {stage: initial, element: orifice-plate, period: 23, outcome: pass}
      - {stage: initial, element: orifice-plate, period: 24, outcome: pass}
      - {stage: initial, element: orifice-plate, period: 25, outcome: warn}
      - {stage: initial, element: isa-1932-nozzle, period: 47, outcome: pass}
      - {stage: initial, element: venturi-tube-cast, period: 48, outcome: pass}
      - {stage: initial, element: venturi-nozzle, period: 49, outcome: warn}
      - {stage: in-service, outcome: not-applicable}

notes:
  geometry-period-extended:
    kind: reading
    clause: 7.5.1
    when: stage != "in-service" and element != "orifice-plate" and period > 24 month
    text:
      zh: 检定周期按记录的要求延长到 2 年以上；使用情况是否允许，由检定机构判断。
      en: The record asks for a period beyond 2 years. Whether the conditions of use allow it is the laboratory's judgement.
    examples:
      - {stage: initial, element: isa-1932-nozzle, period: 24, expect: false}
      - {stage: initial, element: isa-1932-nozzle, period: 25, expect: true}
      - {stage: initial, element: orifice-plate, period: 25, expect: false}
      - {stage: in-service, element: isa-1932-nozzle, period: 25, expect: false}
