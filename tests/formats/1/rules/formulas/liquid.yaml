format: 1
id: liquid
version: 1
title: {zh: 虚构液体, en: An invented liquid}
functions:
  density:
    label: {zh: 密度, en: Density}
    parameters: {t: degC}
    unit: g/mL
    numeric: true
    valid: 10 <= t <= 30
    formula: 1 - 0.01 * t
