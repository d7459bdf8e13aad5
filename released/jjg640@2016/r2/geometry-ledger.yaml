# Every numbered clause, formula and table of the geometry method.

ledger:
  5.1: {encoded: [E_C, coefficient-stated, C], title: {zh: 几何检测法的要求, en: Requirements of the geometry method}}
  5.1.1: {encoded: [E_base, E_pipe, E_Re, E_C], title: {zh: 孔板的不确定度, en: Uncertainty of a plate}}
  5.1.2: {encoded: [E_C], title: {zh: ISA 1932 喷嘴的不确定度, en: Uncertainty of an ISA 1932 nozzle}}
  5.1.3: {encoded: [E_C], title: {zh: 长径喷嘴的不确定度, en: Uncertainty of a long-radius nozzle}}
  5.1.4: {encoded: [E_C], title: {zh: 文丘里喷嘴的不确定度, en: Uncertainty of a Venturi nozzle}}
  5.1.5: {omitted: heading, title: {zh: 经典文丘里管的不确定度, en: Uncertainty of a Venturi tube}}
  5.1.5.1: {encoded: [E_C], title: {zh: 铸造收缩段, en: Cast convergent}}
  5.1.5.2: {encoded: [E_C], title: {zh: 机械加工收缩段, en: Machined convergent}}
  5.1.5.3: {encoded: [E_C], title: {zh: 粗焊铁板收缩段, en: Welded convergent}}
  7.1:
    encoded: [bore-readings, standards-valid, geometry-not-judged]
    inspected: [gauges-suitable, measuring-positions]
    title: {zh: 几何检测法, en: Geometry method}
  7.1.1: {omitted: heading, title: {zh: 孔板, en: Orifice plate}}
  7.1.1.1: {encoded: [face-flatness], inspected: [gauges-suitable], title: {zh: 平面度, en: Flatness}}
  7.1.1.2:
    encoded: [plate-face-roughness, plate-bore-roughness]
    inspected: [gauges-suitable]
    title: {zh: 表面粗糙度, en: Roughness}
  7.1.1.3: {encoded: [edge-radius], inspected: [plate-edges, gauges-suitable], title: {zh: 边缘, en: Edges}}
  7.1.1.4:
    encoded: [waived, E, e_E, e, e_e, thickness-readings, bore-length-readings]
    inspected: [gauges-suitable, measuring-positions]
    title: {zh: 板厚和节流孔长度, en: Thickness and bore length}
  7.1.1.5:
    encoded: [d, E_di, E_rd, E_d, bore-accuracy-readings, bore-readings]
    inspected: [gauges-suitable, measuring-positions]
    title: {zh: 节流孔直径, en: Bore diameter}
  7.1.1.6:
    encoded: [phi, bevel-readings]
    inspected: [gauges-suitable, measuring-positions]
    title: {zh: 斜角, en: Bevel}
  7.1.2: {omitted: heading, title: {zh: ISA 1932 喷嘴, en: ISA 1932 nozzle}}
  7.1.2.1:
    encoded: [nozzle-face-roughness, nozzle-throat-roughness]
    inspected: [gauges-suitable]
    title: {zh: 表面粗糙度, en: Roughness}
  7.1.2.2:
    encoded: [E_cj, E_conv, convergent-readings]
    inspected: [nozzle-profile, gauges-suitable, measuring-positions]
    title: {zh: 收缩段廓形, en: Profile of the convergent}
  7.1.2.3:
    encoded: [d, E_di, bore-readings]
    inspected: [gauges-suitable, measuring-positions]
    title: {zh: 喉部直径, en: Throat diameter}
  7.1.2.4: {inspected: [nozzle-outlet-edge, gauges-suitable], title: {zh: 出口边缘, en: Outlet edge}}
  7.1.2.5: {encoded: [nozzle-total-length], inspected: [gauges-suitable], title: {zh: 总长, en: Total length}}
  7.1.3: {omitted: heading, title: {zh: 长径喷嘴, en: Long-radius nozzle}}
  7.1.3.1:
    encoded: [long-radius-convergent-roughness, long-radius-throat-roughness]
    inspected: [gauges-suitable]
    title: {zh: 表面粗糙度, en: Roughness}
  7.1.3.2:
    encoded: [E_conv, convergent-readings]
    inspected: [nozzle-profile, gauges-suitable, measuring-positions]
    title: {zh: 收缩段廓形, en: Profile of the convergent}
  7.1.3.3:
    encoded: [d_1, d_2, E_ends, d, E_di, bore-readings]
    inspected: [gauges-suitable, measuring-positions]
    title: {zh: 喉部直径, en: Throat diameter}
  7.1.4: {omitted: heading, title: {zh: 文丘里喷嘴, en: Venturi nozzle}}
  7.1.4.1:
    encoded: [d, E_di, E_conv, bore-readings, convergent-readings]
    inspected: [nozzle-profile, gauges-suitable, measuring-positions]
    title: {zh: 收缩段和喉部, en: Convergent and throat}
  7.1.4.2: {encoded: [cone_angle, venturi, phi_E], inspected: [gauges-suitable], title: {zh: 扩散段, en: Divergent}}
  7.1.5: {omitted: heading, title: {zh: 经典文丘里管, en: Classical Venturi tube}}
  7.1.5.1:
    encoded: [D_A, E_DA, inlet-readings]
    inspected: [gauges-suitable, measuring-positions]
    title: {zh: 入口圆筒段, en: Entrance cylinder}
  7.1.5.2: {encoded: [phi_B], inspected: [gauges-suitable], title: {zh: 收缩段, en: Convergent}}
  7.1.5.3:
    encoded: [d, bore-readings, throat_length]
    inspected: [gauges-suitable, measuring-positions]
    title: {zh: 喉部直径, en: Throat diameter}
  7.1.5.4:
    encoded: [tube-inlet-roughness, tube-convergent-roughness, tube-throat-roughness]
    inspected: [gauges-suitable]
    title: {zh: 表面粗糙度, en: Roughness}
  7.1.5.5: {encoded: [phi_E], inspected: [gauges-suitable], title: {zh: 扩散段, en: Divergent}}
  7.1.5.6:
    encoded: [tube-inlet-radius, tube-inlet-radius-zero, tube-throat-inlet-radius]
    inspected: [tube-radii]
    title: {zh: 过渡圆弧, en: Blending radii}
  7.1.6: {omitted: heading, title: {zh: 取压装置, en: Tappings}}
  7.1.6.1: {inspected: [gauges-suitable], title: {zh: 量具, en: Gauges}}
  7.1.6.2:
    encoded: [upstream_tap_distance, downstream_tap_distance, upstream_tap_diameter, downstream_tap_diameter]
    inspected: [tappings-inspected]
    title: {zh: 项目和方法, en: Items and procedure}
  7.1.7: {omitted: heading, title: {zh: 管道, en: Pipe}}
  7.1.7.1: {encoded: [k_r], inspected: [gauges-suitable], title: {zh: 相对粗糙度, en: Relative roughness}}
  7.1.7.2:
    encoded: [D, beta, E_Di, E_rD, E_D, D_2, E_D2, pipe-section-count, pipe-section-readings]
    inspected: [gauges-suitable, measuring-positions]
    title: {zh: 管道内径, en: Pipe diameter}
  7.4.1: {encoded: [geometry-certificate], title: {zh: 几何检测法的结果, en: Results of the geometry method}}
  7.5.1:
    encoded: [valid_until, geometry-period, geometry-period-extended]
    title: {zh: 几何检测法的周期, en: Period of the geometry method}
  A: {omitted: heading, title: {zh: 几何检测法的计量性能要求, en: Requirements of the geometry method}}
  A.1: {omitted: heading, title: {zh: 节流件, en: Elements}}
  A.1.1: {encoded: [tapping], title: {zh: 标准孔板, en: Orifice plate}}
  A.1.1.1: {encoded: [face-flatness], title: {zh: 平面度, en: Flatness}}
  A.1.1.2: {encoded: [plate-face-roughness, plate-bore-roughness], title: {zh: 粗糙度, en: Roughness}}
  A.1.1.3: {encoded: [edge-radius], inspected: [plate-edges], title: {zh: 边缘, en: Edges}}
  A.1.1.4:
    encoded: [straight, bore-length, bore-length-spread, plate-thick-enough, plate-thin-enough,
      plate-thickness-spread]
    title: {zh: 节流孔长度和板厚, en: Bore length and thickness}
  A.1.1.5: {encoded: [plate-thickness-spread], title: {zh: 板厚之差, en: Spread of the thickness}}
  A.1.1.6: {encoded: [plate-bore-diameter, plate-bore-roundness], title: {zh: 节流孔直径, en: Bore diameter}}
  A.1.1.7: {encoded: [bevel-angle], title: {zh: 斜角, en: Bevel}}
  A.1.1.8: {encoded: [bidirectional], title: {zh: 双向孔板, en: Bidirectional plate}}
  A.1.1.8 a): {inspected: [bidirectional-no-bevel], title: {zh: 无斜角, en: No bevel}}
  A.1.1.8 b): {encoded: [reverse-face-flatness, face-flatness], title: {zh: 两个端面, en: Both faces}}
  A.1.1.8 c):
    encoded: [thickness-is-bore-length, e]
    inspected: [bidirectional-no-bevel]
    title: {zh: 板厚即节流孔长度, en: Thickness and bore length}
  A.1.1.8 d):
    encoded: [reverse-edge-radius, edge-radius]
    inspected: [reverse-edge, plate-edges]
    title: {zh: 两个边缘, en: Both edges}
  A.1.2: {encoded: [nozzle-tapping], inspected: [nozzle-profile], title: {zh: ISA 1932 喷嘴, en: ISA 1932 nozzle}}
  A.1.2 (1): {encoded: [nozzle-face-roughness, nozzle-throat-roughness], title: {zh: 粗糙度, en: Roughness}}
  A.1.2 (2): {encoded: [nozzle-convergent-roundness], title: {zh: 收缩段, en: Convergent}}
  A.1.2 (3): {encoded: [nozzle-throat-roundness, b_n], title: {zh: 喉部, en: Throat}}
  A.1.2 (4): {inspected: [nozzle-outlet-edge], title: {zh: 出口边缘, en: Outlet edge}}
  A.1.2 (5): {encoded: [l_n, nozzle-total-length], title: {zh: 总长, en: Total length}}
  A.1.3:
    encoded: [long-radius-type, nozzle-tapping]
    inspected: [nozzle-profile]
    title: {zh: 长径喷嘴, en: Long-radius nozzle}
  A.1.3.1: {encoded: [long-radius-convergent-roughness, long-radius-throat-roughness], title: {zh: 粗糙度, en: Roughness}}
  A.1.3.2: {encoded: [long-radius-convergent-roundness], title: {zh: 收缩段, en: Convergent}}
  A.1.3.3:
    encoded: [long-radius-throat-roundness, long-radius-throat-ends, long-radius-throat-taper, b_n]
    title: {zh: 喉部, en: Throat}
  A.1.4: {encoded: [nozzle-tapping], title: {zh: 文丘里喷嘴, en: Venturi nozzle}}
  A.1.4.1:
    encoded: [nozzle-face-roughness, nozzle-throat-roughness, nozzle-convergent-roundness, nozzle-throat-roundness,
      b_n]
    title: {zh: 收缩段和喉部, en: Convergent and throat}
  A.1.4.2:
    encoded: [venturi-nozzle-divergent-angle]
    inspected: [venturi-nozzle-junction]
    title: {zh: 扩散段, en: Divergent}
  A.1.5: {omitted: definition, title: {zh: 经典文丘里管, en: Classical Venturi tube}}
  A.1.5.1:
    encoded: [inlet-matches-pipe, inlet-length, inlet-roundness]
    inspected: [inlet-coaxial]
    title: {zh: 入口圆筒段, en: Entrance cylinder}
  A.1.5.2:
    encoded: [tube-convergent-angle, tube-convergent-roundness, convergent-readings]
    title: {zh: 收缩段, en: Convergent}
  A.1.5.3: {encoded: [b_n, tube-throat-roundness], title: {zh: 喉部, en: Throat}}
  A.1.5.4:
    encoded: [tube-inlet-roughness, tube-convergent-roughness, tube-throat-roughness]
    title: {zh: 粗糙度, en: Roughness}
  A.1.5.4 c):
    encoded: [Ra_n, tube-throat-roughness]
    inspected: [tube-welds]
    title: {zh: 粗焊铁板收缩段, en: Welded convergent}
  A.1.5.5: {encoded: [tube-divergent-angle], inspected: [tube-divergent-junction], title: {zh: 扩散段, en: Divergent}}
  A.1.5.6:
    encoded: [tube-inlet-radius, tube-throat-inlet-radius, tube-throat-outlet-radius]
    inspected: [tube-radii]
    title: {zh: 过渡圆弧, en: Blending radii}
  A.1.5.6 b):
    encoded: [tube-inlet-radius-zero, tube-inlet-radius, tube-throat-inlet-radius, tube-throat-outlet-radius]
    title: {zh: 机械加工收缩段, en: Machined convergent}
  A.1.6:
    encoded: [E_epsilon, smallest_bore, smallest_pipe, largest_pipe, smallest_beta, largest_beta, largest_reynolds,
      ranged, Re_low, Re_high, Re_beta, Re_corner, Re_limit, tau, usable, bore-in-range, pipe-in-range, beta-in-range,
      reynolds-high-enough, reynolds-low-enough, machined-tube-reynolds, pressure-ratio, expansibility-outside-limits]
    title: {zh: 适用范围, en: Limits of use}
  A.2: {encoded: [nozzle-tapping], inspected: [tappings-inspected], title: {zh: 取压装置, en: Tappings}}
  A.2.1: {encoded: [tapping], title: {zh: 孔板的取压方式, en: Tappings of a plate}}
  A.2.1.1: {encoded: [spaced, drilled], title: {zh: D-D/2 取压和法兰取压, en: "D and D/2, and flange tappings"}}
  A.2.1.1 1):
    encoded: [Delta_l, d-and-d2-upstream-distance, d-and-d2-downstream-distance, flange-upstream-distance,
      flange-downstream-distance]
    title: {zh: 间距, en: Distances}
  A.2.1.1 2): {inspected: [tappings-inspected], title: {zh: 轴线垂直, en: Square to the pipe}}
  A.2.1.1 3):
    encoded: [upstream-tap-edge, downstream-tap-edge]
    inspected: [tappings-inspected]
    title: {zh: 孔口边缘, en: Edges}
  A.2.1.1 4):
    encoded: [upstream-tap-diameter, downstream-tap-diameter, tap-diameters-equal, tap-diameters-differ]
    title: {zh: 直径, en: Diameters}
  A.2.1.1 5):
    encoded: [upstream-tap-depth, downstream-tap-depth]
    inspected: [tappings-inspected]
    title: {zh: 圆筒部分, en: Cylindrical length}
  A.2.1.1 6): {inspected: [tappings-inspected], title: {zh: 方位, en: Orientation}}
  A.2.1.1 7): {inspected: [tappings-inspected], title: {zh: 多组取压口, en: Several sets of tappings}}
  A.2.1.2: {encoded: [corner, paired], title: {zh: 角接取压, en: Corner tappings}}
  A.2.1.2 1): {encoded: [corner_form], title: {zh: 两种型式, en: The two forms}}
  A.2.1.2 2):
    encoded: [a_Dmin, a_Dmax, a_fluid, bound, a_min, a_max, corner-upstream-position, corner-downstream-position,
      corner-upstream-size, corner-downstream-size, corner-ranges-apart, corner-position-inspected]
    inspected: [tappings-inspected]
    title: {zh: 位置和大小, en: Position and size}
  A.2.1.2 3):
    encoded: [upstream-ring-diameter, downstream-ring-diameter, upstream-ring-length, downstream-ring-length,
      upstream-ring-recess, downstream-ring-recess]
    title: {zh: 夹持环尺寸, en: Dimensions of the rings}
  A.2.1.2 4): {inspected: [ring-surfaces], title: {zh: 夹持环表面, en: Surfaces of the rings}}
  A.2.2: {encoded: [nozzle-tapping], title: {zh: ISA 1932 喷嘴的取压, en: Tappings of an ISA 1932 nozzle}}
  A.2.2.1:
    encoded: [corner-upstream-position, corner-upstream-size, upstream-ring-diameter, upstream-ring-length,
      upstream-ring-recess]
    inspected: [tappings-inspected]
    title: {zh: 上游取压口, en: Upstream tapping}
  A.2.2.2:
    encoded: [nozzle-downstream-distance, corner-downstream-size]
    title: {zh: 下游取压口, en: Downstream tapping}
  A.2.3: {encoded: [nozzle-tapping], title: {zh: 长径喷嘴的取压, en: Tappings of a long-radius nozzle}}
  A.2.3.1: {encoded: [long-radius-upstream-distance], title: {zh: 上游取压口, en: Upstream tapping}}
  A.2.3.2: {encoded: [long-radius-downstream-distance], title: {zh: 下游取压口, en: Downstream tapping}}
  A.2.3.3:
    encoded: [upstream-tap-diameter, downstream-tap-diameter, tap-diameters-equal, upstream-tap-edge,
      downstream-tap-edge, upstream-tap-depth, downstream-tap-depth]
    inspected: [tappings-inspected]
    title: {zh: 其余要求, en: Other requirements}
  A.2.4: {omitted: heading, title: {zh: 文丘里管的取压, en: Tappings of a Venturi tube}}
  A.2.4.1: {inspected: [tube-chambers], title: {zh: 均压室, en: Chambers}}
  A.2.4.2: {encoded: [tube-upstream-tap-diameter, tube-throat-tap-diameter], title: {zh: 取压口直径, en: Diameters}}
  A.2.4.3:
    encoded: [tube-upstream-tap-count, tube-throat-tap-count, upstream-tap-edge, downstream-tap-edge,
      upstream-tap-depth, downstream-tap-depth]
    inspected: [tappings-inspected]
    title: {zh: 取压口个数, en: Number of tappings}
  A.2.4.4:
    encoded: [A_1, A_2, tube-upstream-distance, tube-throat-distance, tube-upstream-chamber-area,
      tube-throat-chamber-area, tube-upstream-chamber-doubled, tube-throat-chamber-doubled]
    title: {zh: 距离和均压环截面, en: Distances and ring areas}
  A.2.4.5: {encoded: [venturi-nozzle-carrier-ring], title: {zh: 文丘里喷嘴的取压, en: Tappings of a Venturi nozzle}}
  A.2.4.5 (1):
    encoded: [downstream-tap-edge, downstream-tap-depth]
    inspected: [tappings-inspected]
    title: {zh: 位置, en: Position}
  A.2.4.5 (2):
    encoded: [corner-upstream-position, corner-upstream-size, upstream-ring-diameter, upstream-ring-length,
      upstream-ring-recess]
    title: {zh: 上游取压口, en: Upstream tapping}
  A.2.4.5 (3):
    encoded: [venturi-nozzle-tap-count, venturi-nozzle-tap-diameter]
    inspected: [venturi-nozzle-chamber, tappings-inspected]
    title: {zh: 喉部取压口, en: Throat tappings}
  A.3: {inspected: [pipe-inspected], title: {zh: 管道, en: Pipe}}
  A.3.1:
    encoded: [k_min, orifice-pipe-smooth-enough, orifice-pipe-rough-enough, orifice_roughness_max,
      orifice_roughness_min]
    title: {zh: 孔板上游的粗糙度, en: Roughness upstream of a plate}
  A.3.2:
    encoded: [isa-1932-pipe-roughness, isa_1932_roughness_max, wall_roughness_guide]
    title: {zh: ISA 1932 喷嘴上游的粗糙度, en: Roughness upstream of an ISA 1932 nozzle}
  A.3.3:
    encoded: [long-radius-pipe-roughness]
    title: {zh: 长径喷嘴上游的粗糙度, en: Roughness upstream of a long-radius nozzle}
  A.3.4:
    encoded: [venturi-nozzle-pipe-roughness, venturi_nozzle_roughness_max]
    title: {zh: 文丘里喷嘴上游的粗糙度, en: Roughness upstream of a Venturi nozzle}
  A.3.5: {encoded: [tube-pipe-roughness, tube-pipe-length], title: {zh: 文丘里管上游的粗糙度, en: Roughness upstream of a Venturi tube}}
  A.3.6: {encoded: [pipe-accuracy, pipe-repeatability, D], title: {zh: 管道内径, en: Pipe diameter}}
  B: {encoded: [C, varies, C_low, C_high, usable, coefficient-outside-limits], title: {zh: 流出系数, en: Discharge coefficients}}
  B.1: {encoded: [plate_coefficient, C], title: {zh: 标准孔板, en: Orifice plate}}
  B.2: {encoded: [C], title: {zh: ISA 1932 喷嘴, en: ISA 1932 nozzle}}
  B.3: {encoded: [C], title: {zh: 长径喷嘴, en: Long-radius nozzle}}
  B.4: {encoded: [C], title: {zh: 文丘里喷嘴, en: Venturi nozzle}}
  B.5: {omitted: heading, title: {zh: 文丘里管, en: Venturi tubes}}
  B.5.1: {encoded: [C], title: {zh: 铸造收缩段, en: Cast convergent}}
  B.5.2: {encoded: [C], title: {zh: 机械加工收缩段, en: Machined convergent}}
  B.5.3: {encoded: [C], title: {zh: 粗焊铁板收缩段, en: Welded convergent}}
  formula 1: {encoded: [d, D, d_1, d_2, E, e, phi, D_2, D_A]}
  formula 2: {encoded: [e_E, e_e]}
  formula 3: {encoded: [E_di, E_ends, E_Di, E_cj, E_DA]}
  formula 4: {encoded: [E_d, E_D, E_D2]}
  formula 5: {encoded: [E_rd, E_rD]}
  formula 6: {encoded: [cone_angle, phi_E, phi_B]}
  formula B.1: {encoded: [plate_coefficient, C]}
  formula B.2: {encoded: [C]}
  formula B.3: {encoded: [C]}
  formula B.4: {encoded: [C]}
  formula B.5: {encoded: [C]}
  formula B.6: {encoded: [C]}
  formula B.7: {encoded: [C]}
  table A.1: {encoded: [l_n, nozzle-total-length]}
  table A.2:
    encoded: [E_epsilon, smallest_bore, smallest_pipe, largest_pipe, smallest_beta, largest_beta, largest_reynolds,
      Re_beta, Re_corner, Re_limit, tau, usable, bore-in-range, pipe-in-range, beta-in-range, reynolds-high-enough,
      reynolds-low-enough, pressure-ratio]
  table A.3: {encoded: [orifice_roughness_max]}
  table A.4: {encoded: [orifice_roughness_min]}
  table A.5: {encoded: [isa_1932_roughness_max]}
  table A.6: {encoded: [wall_roughness_guide]}
  table A.7: {encoded: [venturi_nozzle_roughness_max]}
