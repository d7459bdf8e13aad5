# 7.4.1 and C.1.1: a table for each kind of element, and one for the tappings and pipes of a whole device.
for: [geometry]

documents:
  geometry-certificate:
    when: stage != "in-service"
    issue: [verification, notice]
    clause: C.1.1
    needs: [d, D, C, C_low, C_high, E_C, valid_until]
    cover: [scope, valid_until]
    blocks:
      - heading: {zh: 检定条件, en: Test conditions}
        fields: [element, scope, about.place, t_amb, RH, {show: p_amb, optional: true}]
      - heading: {zh: 节流件检定结果, en: Results for the element}
      - include: orifice-plate-items
      - include: isa-nozzle-items
      - include: long-radius-nozzle-items
      - include: venturi-nozzle-items
      - include: venturi-tube-items
      - include: tapping-and-pipe-items
      - heading: {zh: 通用要求与使用范围, en: General requirements and limits of use}
        items:
          - {label: {zh: 随机文件、标识及外观, en: "Documents, markings, appearance"}, checks: [documents, markings, appearance]}
          - label: {zh: 使用范围, en: Limits of use}
            checks: [bore-in-range, pipe-in-range, beta-in-range, reynolds-high-enough, reynolds-low-enough, pressure-ratio]
      - heading: {zh: 流出系数及其不确定度, en: Discharge coefficient and its uncertainty}
      - only_in: [notice]
        text:
          zh: 检定不合格，下列数值只是公式的计算值，不得用于流量计算。
          en: As the verification failed, these figures are only what the formulas give, and must not be used to compute a flow.
      - include: geometry-coefficient

  geometry-coefficient:
    blocks:
      - symbols: true
        fields:
          - d
          - D
          - beta
          - {show: Re_D, optional: true}
          - C
          - {show: [Re_min, Re_max], label: {zh: 雷诺数范围, en: Range of Reynolds number}, optional: true}
          - {show: C_low, symbol: ""}
          - {show: C_high, symbol: ""}
          - E_C
          - {show: E_epsilon, optional: true}

  orifice-plate-items:
    when: element == "orifice-plate"
    clause: C.1.1 a)
    blocks:
      - items:
          - {label: {zh: A 面平面度, en: Flatness of face A}, checks: [face-flatness]}
          - {label: {zh: A 面、e 面粗糙度, en: Roughness of faces A and e}, checks: [plate-face-roughness, plate-bore-roughness]}
          - {label: {zh: G、H、I 边缘, en: "Edges G, H and I"}, checks: [plate-edges, edge-radius]}
          - {label: {zh: 厚度 E, en: Thickness E}, checks: [plate-thick-enough, plate-thin-enough, plate-thickness-spread]}
          - {label: {zh: 节流孔长度 e, en: Bore length e}, checks: [bore-length, bore-length-spread]}
          - label: {zh: 节流孔直径 d, en: Bore diameter d}
            show: [{show: d, symbol: d}, {show: E_d, symbol: E_d, always: true}]
            checks: [plate-bore-diameter, plate-bore-roundness]
          - {label: {zh: 斜角 φ, en: Bevel angle φ}, checks: [bevel-angle]}
          - label: {zh: 双向孔板, en: Bidirectional plate}
            checks: [bidirectional-no-bevel, reverse-face-flatness, thickness-is-bore-length, reverse-edge, reverse-edge-radius]

  isa-nozzle-items:
    when: element == "isa-1932-nozzle"
    clause: C.1.1 b)
    blocks:
      - items:
          - {label: {zh: A、E 面粗糙度, en: Roughness of faces A and E}, checks: [nozzle-face-roughness, nozzle-throat-roughness]}
          - {label: {zh: 收缩段廓形, en: Convergent profile}, checks: [nozzle-profile, nozzle-convergent-roundness]}
          - label: {zh: 喉部, en: Throat}
            show: [{show: d, symbol: d}, {show: E_d, symbol: E_d, always: true}, {show: b, symbol: b, optional: true}, {show: b_n, when: given(b)}]
            checks: [nozzle-throat-roundness]
          - {label: {zh: 入口直径, en: Inlet diameter}, show: [{show: D, symbol: D}]}
          - {label: {zh: 出口边缘 f, en: Outlet edge f}, checks: [nozzle-outlet-edge]}
          - {label: {zh: 喷嘴总长度, en: Total length}, show: [{show: l, symbol: l}, l_n], checks: [nozzle-total-length]}

  long-radius-nozzle-items:
    when: element == "long-radius-nozzle"
    clause: C.1.1 c)
    blocks:
      - items:
          - {label: {zh: 型式, en: Type}, show: [{show: nozzle_ratio, optional: true}], checks: [long-radius-type]}
          - label: {zh: A、B 面粗糙度, en: Roughness of faces A and B}
            checks: [long-radius-convergent-roughness, long-radius-throat-roughness]
          - {label: {zh: 收缩段椭圆廓形, en: Elliptical convergent}, checks: [nozzle-profile, long-radius-convergent-roundness]}
          - label: {zh: 喉部直径, en: Throat diameter}
            show: [{show: d, symbol: d}, {show: E_d, symbol: E_d, always: true}]
            checks: [long-radius-throat-roundness, long-radius-throat-ends, long-radius-throat-taper]
          - {label: {zh: 喉部长度, en: Throat length}, show: [{show: b, symbol: b}, b_n]}
          - {label: {zh: 入口直径, en: Inlet diameter}, show: [{show: D, symbol: D}]}

  venturi-nozzle-items:
    when: element == "venturi-nozzle"
    clause: C.1.1 d)
    blocks:
      - items:
          - {label: {zh: A、E、F 面粗糙度, en: "Roughness of faces A, E and F"}, checks: [nozzle-face-roughness, nozzle-throat-roughness]}
          - {label: {zh: 收缩段廓形, en: Convergent profile}, checks: [nozzle-profile, nozzle-convergent-roundness]}
          - label: {zh: 喉部直径, en: Throat diameter}
            show: [{show: d, symbol: d}, {show: E_d, symbol: E_d, always: true}]
            checks: [nozzle-throat-roundness]
          - label: {zh: 喉部长度, en: Throat length}
            show: [{show: b, symbol: b}, b_n, {show: l, optional: true}]
            checks: [nozzle-total-length]
          - {label: {zh: 入口直径, en: Inlet diameter}, show: [{show: D, symbol: D}]}
          - {label: {zh: 扩散角, en: Divergent angle}, checks: [venturi-nozzle-divergent-angle, venturi-nozzle-junction]}

  venturi-tube-items:
    when: element in ("venturi-tube-cast", "venturi-tube-machined", "venturi-tube-welded")
    clause: C.1.1 e)
    blocks:
      - items:
          - label: {zh: A、B、C 面粗糙度, en: "Roughness of faces A, B and C"}
            show: [{show: Ra_in, when: given(Ra_n)}, {show: Ra_B, when: given(Ra_n)}, Ra_n]
            checks: [tube-inlet-roughness, tube-convergent-roughness, tube-throat-roughness, tube-welds]
          - {label: {zh: 收缩段 B, en: Convergent B}, checks: [tube-convergent-angle, tube-convergent-roundness]}
          - {label: {zh: 喉部直径, en: Throat diameter}, show: [{show: d, symbol: d}], checks: [tube-throat-roundness]}
          - {label: {zh: 喉部长度, en: Throat length}, show: [{show: b, symbol: b}, b_n]}
          - label: {zh: 入口圆筒段, en: Inlet cylinder}
            show: [{show: D_A, symbol: D_A}]
            checks: [inlet-matches-pipe, inlet-roundness, inlet-coaxial]
          - {label: {zh: 扩散角, en: Divergent angle}, checks: [tube-divergent-angle, tube-divergent-junction]}
          - label: {zh: 过渡圆弧, en: Blending radii}
            checks: [tube-radii, tube-inlet-radius, tube-throat-inlet-radius, tube-throat-outlet-radius]

  tapping-and-pipe-items:
    when: scope == "device"
    clause: C.1.1
    blocks:
      - heading: {zh: 取压装置和上、下游测量管检定结果, en: Results for the tappings and pipes}
      # These elements have one kind of tapping, so their records name none.
      - when: element == "long-radius-nozzle"
        text: {zh: 取压方式：D-D/2 取压, en: "Tappings: D and D/2"}
      - when: element in ("venturi-tube-cast", "venturi-tube-machined", "venturi-tube-welded")
        text: {zh: 取压方式：上游和喉部管壁取压, en: "Tappings: in the wall, upstream and at the throat"}
      - items:
          - label: {zh: 取压方式, en: Tappings}
            show: [{show: tapping, optional: true}, corner_form]
            checks: [nozzle-tapping, venturi-nozzle-carrier-ring]
          - label: {zh: 取压孔间距, en: Spacing of tappings}
            # The other tappings have their spacings beside their limits.
            show:
              - {show: l_1, symbol: L_1, optional: true, when: corner}
              - {show: l_2, symbol: L_2, optional: true, when: corner and element == "orifice-plate"}
            checks:
              - flange-upstream-distance
              - flange-downstream-distance
              - d-and-d2-upstream-distance
              - d-and-d2-downstream-distance
              - corner-upstream-position
              - corner-downstream-position
              - nozzle-downstream-distance
              - long-radius-upstream-distance
              - long-radius-downstream-distance
              - tube-upstream-distance
              - tube-throat-distance
          - label: {zh: 取压孔直径, en: Diameter of tappings}
            checks:
              - upstream-tap-diameter
              - downstream-tap-diameter
              - tap-diameters-equal
              - corner-upstream-size
              - corner-downstream-size
              - venturi-nozzle-tap-diameter
              - tube-upstream-tap-diameter
              - tube-throat-tap-diameter
          - label: {zh: 取压孔状态, en: State of tappings}
            checks: [tappings-inspected, upstream-tap-edge, downstream-tap-edge, upstream-tap-depth, downstream-tap-depth]
          - label: {zh: 夹持环, en: Carrier rings}
            checks:
              - upstream-ring-diameter
              - downstream-ring-diameter
              - upstream-ring-length
              - downstream-ring-length
              - upstream-ring-recess
              - downstream-ring-recess
              - ring-surfaces
          - label: {zh: 均压环, en: Piezometer rings}
            checks:
              - venturi-nozzle-chamber
              - venturi-nozzle-tap-count
              - tube-chambers
              - tube-upstream-tap-count
              - tube-throat-tap-count
              - tube-upstream-chamber-area
              - tube-throat-chamber-area
          - label: {zh: 上游测量管, en: Upstream pipe}
            show: [{show: D, symbol: D}, {show: L_up, symbol: l_1}, {show: E_D, symbol: E_D, always: true}]
          - label: {zh: 下游测量管, en: Downstream pipe}
            show: [{show: D_2, symbol: D, always: true}, {show: L_down, symbol: l_2}, {show: E_D2, symbol: E_D, always: true}]
          - label: {zh: 管内状态, en: State of the bore}
            checks:
              - pipe-inspected
              - orifice-pipe-smooth-enough
              - orifice-pipe-rough-enough
              - isa-1932-pipe-roughness
              - long-radius-pipe-roughness
              - venturi-nozzle-pipe-roughness
              - tube-pipe-roughness

  geometry-readings:
    for: [geometry]
    blocks:
      - symbols: true
        across: 1
        fields:
          - d_i
          - {show: d_1i, optional: true}
          - {show: d_2i, optional: true}
          - {show: E_i, optional: true}
          - {show: e_i, optional: true}
          - {show: phi_i, optional: true}
          - {show: D_Ai, optional: true}
          - {show: D_2i, optional: true}
      - {table: pipe_sections, numbered: true, columns: [D_i]}
      - {table: convergent_sections, numbered: true, columns: [d_ci, E_cj]}
      - include: geometry-coefficient
