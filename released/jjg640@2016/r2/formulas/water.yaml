format: 1
id: water
version: 1
title: {zh: 水的物性, en: Properties of water}

functions:
  water_density:
    label: {zh: 纯水密度（101.325 kPa，不含空气）, en: Density of air-free pure water at 101.325 kPa}
    source: M. Tanaka et al., Metrologia 38 (2001) 301-309
    parameters: {t: degC}
    unit: kg/m3
    numeric: true
    valid: 0 <= t <= 40
    formula: 999.974950 * (1 - (t - 3.983035)**2 * (t + 301.797) / (522528.9 * (t + 69.34881)))
    examples:
      - {t: 0, expect: 999.8428256219, tolerance: 1e-12}
      - {t: 4, expect: 999.9749477037, tolerance: 1e-12}
      - {t: 20, expect: 998.2067455596, tolerance: 1e-12}
      - {t: 40, expect: 992.2152091324, tolerance: 1e-12}
      - {t: -0.001, expect: undetermined}
      - {t: 40.001, expect: undetermined}
