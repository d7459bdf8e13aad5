# Tables A.3 to A.7. geometry-pipe.yaml applies them.
for: [geometry]

tables:
  orifice_roughness_max:
    clause: A.3.1
    table: A.3
    label: {zh: 孔板上游管道 Ra/D 的最大值, en: Largest Ra/D upstream of an orifice plate}
    scale: 1e-4
    by: {match: linear, label: {zh: β, en: β}}
    across: {match: log, label: {zh: 雷诺数, en: Reynolds number}}
    columns: ["<= 1e4", 3e4, 1e5, 3e5, 1e6, 3e6, 1e7, 3e7, 1e8]
    rows:
      "<= 0.20": [15, 15, 15, 15, 15, 15, 15, 15, 15]
      0.30: [15, 15, 15, 15, 15, 15, 15, 14, 13]
      0.40: [15, 15, 10, 7.2, 5.2, 4.1, 3.5, 3.1, 2.7]
      0.50: [11, 7.7, 4.9, 3.3, 2.2, 1.6, 1.3, 1.1, 0.9]
      0.60: [5.6, 4.0, 2.5, 1.6, 1.0, 0.7, 0.6, 0.5, 0.4]
      ">= 0.65": [4.2, 3.0, 1.9, 1.2, 0.8, 0.6, 0.4, 0.3, 0.3]
    examples:
      - {at: [0.20, 1e4], expect: 15e-4}
      - {at: [0.20, 3e4], expect: 15e-4}
      - {at: [0.20, 1e5], expect: 15e-4}
      - {at: [0.20, 3e5], expect: 15e-4}
      - {at: [0.20, 1e6], expect: 15e-4}
      - {at: [0.20, 3e6], expect: 15e-4}
      - {at: [0.20, 1e7], expect: 15e-4}
      - {at: [0.20, 3e7], expect: 15e-4}
      - {at: [0.20, 1e8], expect: 15e-4}
      - {at: [0.30, 1e4], expect: 15e-4}
      - {at: [0.30, 3e4], expect: 15e-4}
      - {at: [0.30, 1e5], expect: 15e-4}
      - {at: [0.30, 3e5], expect: 15e-4}
      - {at: [0.30, 1e6], expect: 15e-4}
      - {at: [0.30, 3e6], expect: 15e-4}
      - {at: [0.30, 1e7], expect: 15e-4}
      - {at: [0.30, 3e7], expect: 14e-4}
      - {at: [0.30, 1e8], expect: 13e-4}
      - {at: [0.40, 1e4], expect: 15e-4}
      - {at: [0.40, 3e4], expect: 15e-4}
      - {at: [0.40, 1e5], expect: 10e-4}
      - {at: [0.40, 3e5], expect: 7.2e-4}
      - {at: [0.40, 1e6], expect: 5.2e-4}
      - {at: [0.40, 3e6], expect: 4.1e-4}
      - {at: [0.40, 1e7], expect: 3.5e-4}
      - {at: [0.40, 3e7], expect: 3.1e-4}
      - {at: [0.40, 1e8], expect: 2.7e-4}
      - {at: [0.50, 1e4], expect: 11e-4}
      - {at: [0.50, 3e4], expect: 7.7e-4}
      - {at: [0.50, 1e5], expect: 4.9e-4}
      - {at: [0.50, 3e5], expect: 3.3e-4}
      - {at: [0.50, 1e6], expect: 2.2e-4}
      - {at: [0.50, 3e6], expect: 1.6e-4}
      - {at: [0.50, 1e7], expect: 1.3e-4}
      - {at: [0.50, 3e7], expect: 1.1e-4}
      - {at: [0.50, 1e8], expect: 0.9e-4}
      - {at: [0.60, 1e4], expect: 5.6e-4}
      - {at: [0.60, 3e4], expect: 4.0e-4}
      - {at: [0.60, 1e5], expect: 2.5e-4}
      - {at: [0.60, 3e5], expect: 1.6e-4}
      - {at: [0.60, 1e6], expect: 1.0e-4}
      - {at: [0.60, 3e6], expect: 0.7e-4}
      - {at: [0.60, 1e7], expect: 0.6e-4}
      - {at: [0.60, 3e7], expect: 0.5e-4}
      - {at: [0.60, 1e8], expect: 0.4e-4}
      - {at: [0.65, 1e4], expect: 4.2e-4}
      - {at: [0.65, 3e4], expect: 3.0e-4}
      - {at: [0.65, 1e5], expect: 1.9e-4}
      - {at: [0.65, 3e5], expect: 1.2e-4}
      - {at: [0.65, 1e6], expect: 0.8e-4}
      - {at: [0.65, 3e6], expect: 0.6e-4}
      - {at: [0.65, 1e7], expect: 0.4e-4}
      - {at: [0.65, 3e7], expect: 0.3e-4}
      - {at: [0.65, 1e8], expect: 0.3e-4}
      - {at: [0.1, 5000], expect: 15e-4}
      - {at: [0.75, 5000], expect: 4.2e-4}
      - {at: [0.55, 2e5], expect: 0.000291133780804}
      - {at: [0.5, 1.0001e8], expect: undetermined}

  orifice_roughness_min:
    clause: A.3.1
    table: A.4
    label: {zh: 孔板上游管道 Ra/D 的最小值, en: Smallest Ra/D upstream of an orifice plate}
    scale: 1e-4
    by: {match: linear, label: {zh: β, en: β}}
    across: {match: log, label: {zh: 雷诺数, en: Reynolds number}}
    columns: ["<= 3e6", 1e7, 3e7, 1e8]
    rows:
      "<= 0.50": [0.0, 0.0, 0.0, 0.0]
      0.60: [0.0, 0.0, 0.003, 0.004]
      ">= 0.65": [0.0, 0.013, 0.016, 0.012]
    examples:
      - {at: [0.50, 3e6], expect: 0}
      - {at: [0.50, 1e7], expect: 0}
      - {at: [0.50, 3e7], expect: 0}
      - {at: [0.50, 1e8], expect: 0}
      - {at: [0.60, 3e6], expect: 0}
      - {at: [0.60, 1e7], expect: 0}
      - {at: [0.60, 3e7], expect: 0.003e-4}
      - {at: [0.60, 1e8], expect: 0.004e-4}
      - {at: [0.65, 3e6], expect: 0}
      - {at: [0.65, 1e7], expect: 0.013e-4}
      - {at: [0.65, 3e7], expect: 0.016e-4}
      - {at: [0.65, 1e8], expect: 0.012e-4}
      - {at: [0.1, 5000], expect: 0}
      - {at: [0.55, 1e8], expect: 0.002e-4}
      - {at: [0.75, 5e6], expect: 5.51568364759e-07}
      - {at: [0.625, 2e7], expect: 8.39278926071e-07}
      - {at: [0.7, 1.0001e8], expect: undetermined}

  isa_1932_roughness_max:
    clause: A.3.2
    table: A.5
    label: {zh: ISA 1932 喷嘴上游管道 Ra/D 的上限, en: Largest Ra/D upstream of an ISA 1932 nozzle}
    scale: 1e-4
    by: {match: linear, label: {zh: β, en: β}}
    rows:
      "<= 0.35": 8.0
      0.36: 5.9
      0.38: 4.3
      0.40: 3.4
      0.42: 2.8
      0.44: 2.4
      0.46: 2.1
      0.48: 1.9
      0.50: 1.8
      0.60: 1.4
      0.70: 1.3
      0.77: 1.2
      0.80: 1.2
    examples:
      - {at: [0.35], expect: 8.0e-4}
      - {at: [0.36], expect: 5.9e-4}
      - {at: [0.38], expect: 4.3e-4}
      - {at: [0.40], expect: 3.4e-4}
      - {at: [0.42], expect: 2.8e-4}
      - {at: [0.44], expect: 2.4e-4}
      - {at: [0.46], expect: 2.1e-4}
      - {at: [0.48], expect: 1.9e-4}
      - {at: [0.50], expect: 1.8e-4}
      - {at: [0.60], expect: 1.4e-4}
      - {at: [0.70], expect: 1.3e-4}
      - {at: [0.77], expect: 1.2e-4}
      - {at: [0.80], expect: 1.2e-4}
      - {at: [0.3], expect: 8.0e-4}
      - {at: [0.55], expect: 1.6e-4}
      - {at: [0.735], expect: 1.25e-4}
      - {at: [0.80001], expect: undetermined}

  wall_roughness_guide:
    clause: A.3.2
    table: A.6
    label: {zh: 各种管壁的粗糙度参考值, en: Typical roughness of pipe walls}
    remark: {zh: 仅供参考，不参与判定。, en: For reference; no check uses it.}
    header: [{zh: 材料, en: Material}, {zh: 状况, en: Condition}, {zh: Ra/mm, en: Ra/mm}]
    lines:
      - [{zh: 黄铜、紫铜、铝、塑料、玻璃, en: "Brass, copper, aluminium, plastics, glass"}, {zh: 光滑无沉积, en: "Smooth, no deposits"}, "< 0.03"]
      - [{zh: 钢, en: Steel}, {zh: 新，冷拔无缝, en: "New, seamless, cold drawn"}, "< 0.03"]
      - [{zh: 钢, en: Steel}, {zh: 新，热轧无缝, en: "New, seamless, hot rolled"}, "0.05–0.10"]
      - [{zh: 钢, en: Steel}, {zh: 新，轧制无缝, en: "New, seamless, rolled"}, "0.05–0.10"]
      - [{zh: 钢, en: Steel}, {zh: 新，纵焊, en: "New, welded lengthwise"}, "0.05–0.10"]
      - [{zh: 钢, en: Steel}, {zh: 新，螺旋焊, en: "New, welded spirally"}, "0.10"]
      - [{zh: 钢, en: Steel}, {zh: 轻微锈蚀, en: Slightly rusty}, "0.10–0.20"]
      - [{zh: 钢, en: Steel}, {zh: 锈蚀, en: Rusty}, "0.20–0.30"]
      - [{zh: 钢, en: Steel}, {zh: 结皮, en: Encrusted}, "0.50–2.00"]
      - [{zh: 钢, en: Steel}, {zh: 严重结皮, en: Heavily encrusted}, "> 2"]
      - [{zh: 钢, en: Steel}, {zh: 新，涂沥青, en: "New, bituminized"}, "0.03–0.05"]
      - [{zh: 钢, en: Steel}, {zh: 一般，涂沥青, en: "Used, bituminized"}, "0.10–0.20"]
      - [{zh: 钢, en: Steel}, {zh: 镀锌, en: Galvanized}, "0.13"]
      - [{zh: 铸铁, en: Cast iron}, {zh: 新, en: New}, "0.25"]
      - [{zh: 铸铁, en: Cast iron}, {zh: 锈蚀, en: Rusty}, "1.0–1.5"]
      - [{zh: 铸铁, en: Cast iron}, {zh: 结皮, en: Encrusted}, "> 1.5"]
      - [{zh: 铸铁, en: Cast iron}, {zh: 新，有涂层, en: "New, coated"}, "0.03–0.05"]
      - [{zh: 石棉水泥, en: Asbestos cement}, {zh: 新，有或无涂层, en: "New, coated or not"}, "< 0.03"]
      - [{zh: 石棉水泥, en: Asbestos cement}, {zh: 一般，无涂层, en: "Used, uncoated"}, "0.05"]

  venturi_nozzle_roughness_max:
    clause: A.3.4
    table: A.7
    label: {zh: 文丘里喷嘴上游管道 Ra/D 的上限, en: Largest Ra/D upstream of a Venturi nozzle}
    scale: 1e-4
    by: {match: linear, label: {zh: β, en: β}}
    rows:
      "<= 0.35": 8.0
      0.36: 5.9
      0.38: 4.3
      0.40: 3.4
      0.42: 2.8
      0.44: 2.4
      0.46: 2.1
      0.48: 1.9
      0.50: 1.8
      0.60: 1.4
      0.70: 1.3
      0.775: 1.2
    examples:
      - {at: [0.35], expect: 8.0e-4}
      - {at: [0.36], expect: 5.9e-4}
      - {at: [0.38], expect: 4.3e-4}
      - {at: [0.40], expect: 3.4e-4}
      - {at: [0.42], expect: 2.8e-4}
      - {at: [0.44], expect: 2.4e-4}
      - {at: [0.46], expect: 2.1e-4}
      - {at: [0.48], expect: 1.9e-4}
      - {at: [0.50], expect: 1.8e-4}
      - {at: [0.60], expect: 1.4e-4}
      - {at: [0.70], expect: 1.3e-4}
      - {at: [0.775], expect: 1.2e-4}
      - {at: [0.3], expect: 8.0e-4}
      - {at: [0.55], expect: 1.6e-4}
      - {at: [0.77501], expect: undetermined}
