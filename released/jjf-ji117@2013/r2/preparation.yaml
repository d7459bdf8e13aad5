# What both methods record of the leak test and the warm-up. Each method's own clause judges it.

inputs:
  leak_tight: {type: flag, label: {zh: 密封性良好, en: Leak-tight}, aliases: [密封性]}
  leak_start_pressure:
    symbol: p_0
    unit: Pa
    above: 0
    plausible: [20, 200000]
    label: {zh: 密封性试验的初始压力, en: Pressure at the start of the leak test}
  leak_end_pressure:
    symbol: p_1
    unit: Pa
    at_least: 0
    label: {zh: 密封性试验的终止压力, en: Pressure at the end of the leak test}
  leak_duration:
    symbol: t_leak
    unit: s
    above: 0
    plausible: {at_most: 86400}
    label: {zh: 密封性试验的时间, en: Duration of the leak test}
  warm_up_flow: {symbol: q_w, unit: L/min, at_least: 0, label: {zh: 预运行流量, en: Warm-up flow}}
  warm_up_duration:
    symbol: t_w
    unit: s
    at_least: 0
    plausible: {at_most: 86400}
    label: {zh: 预运行时间, en: Warm-up duration}
  operation_ok: {type: flag, label: {zh: 预运行时工作正常, en: Normal operation during the warm-up}}
