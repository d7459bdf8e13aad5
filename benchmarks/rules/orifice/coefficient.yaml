inputs:
  pipe_diameter: {symbol: D, unit: mm, above: 0, label: {zh: 管道内径, en: Pipe diameter}}
  bore: {symbol: d, unit: mm, above: 0, label: {zh: 孔径, en: Bore}}
  reynolds: {symbol: Re_D, above: 0, label: {zh: 雷诺数, en: Reynolds number}}
values:
  L: {formula: 25.4 mm / D}
  C:
    formula: orifice_coefficient(d / D, Re_D, D, L, L)
    report: {decimals: 5}
checks:
  computed:
    clause: "1"
    level: condition
    attestable: false
    require: known(C)
    text: {zh: 流出系数可以算出, en: The coefficient can be computed}
