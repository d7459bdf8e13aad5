# Names of dimensions, keyed by their coherent SI unit.
none:
  zh: 无量纲
  en: no dimension
angle:
  zh: 角度
  en: angle
m:
  zh: 长度
  en: length
m^2:
  zh: 面积
  en: area
m^3:
  zh: 体积
  en: volume
kg:
  zh: 质量
  en: mass
s:
  zh: 时间
  en: time
K:
  zh: 温度
  en: temperature
m^3*s^-1:
  zh: 体积流量
  en: volume flow
kg*s^-1:
  zh: 质量流量
  en: mass flow
kg*m^-3:
  zh: 密度
  en: density
kg*m^-1*s^-2:
  zh: 压力
  en: pressure
kg*m^-1*s^-1:
  zh: 动力黏度
  en: dynamic viscosity
m^2*s^-1:
  zh: 运动黏度
  en: kinematic viscosity
m*s^-1:
  zh: 速度
  en: speed
kg*m*s^-2:
  zh: 力
  en: force
