# Chapter 6 and the first two rows of table 4: what every method inspects, at every stage.

inputs:
  documents_ok:
    type: flag
    label: {zh: 随机文件合格, en: Documents in order}
    aliases: [随机文件, Documents]
  markings_ok:
    type: flag
    label: {zh: 标识、铭牌和流量计参数合格, en: "Markings, nameplate and meter parameters in order"}
    aliases: [标识和铭牌, 标识, 铭牌, 铭牌和标识, Markings]
  appearance_ok:
    type: flag
    label: {zh: 外观合格, en: Appearance in order}
    aliases: [外观, 外观检查, Appearance, Visual inspection]
  ambient_temperature:
    symbol: t_amb
    unit: degC
    above: -273.15
    label: {zh: 环境温度, en: Ambient temperature}
    aliases: [室温, 温度, 气温, Temperature, Ambient temp, Room temperature]
    plausible: [-45, 55]
  relative_humidity:
    symbol: RH
    unit: "%"
    at_least: 0
    at_most: 100
    label: {zh: 相对湿度, en: Relative humidity}
    aliases: [环境湿度, 湿度, Humidity, RH]
    plausible: {at_least: 2}
  atmospheric_pressure:
    symbol: p_amb
    unit: kPa
    above: 0
    at_most: 200
    label: {zh: 大气压力, en: Atmospheric pressure}
    aliases: [大气压, 气压]
    plausible: [50, 115]

checks:
  documents:
    clause: 6.1
    level: requirement
    require: documents_ok
    text:
      zh: 有载明技术条件和计量性能的说明书；周期检定时还有上次的检定证书
      en: A manual gives the technical conditions and performance; a periodic verification also has the last certificate
    examples:
      - {documents_ok: true, outcome: pass}
      - {documents_ok: false, outcome: fail}
      - {conditions_attested: true, outcome: undetermined}

  markings:
    clause: 6.2
    level: requirement
    require: markings_ok
    text:
      zh: 流向标识清楚，有铭牌，流量计参数正确
      en: The flow direction is clearly marked, there is a nameplate, and the meter's parameters are right
    examples:
      - {markings_ok: true, outcome: pass}
      - {markings_ok: false, outcome: fail}
      - {conditions_attested: true, outcome: undetermined}

  appearance:
    clause: 6.3
    level: requirement
    require: appearance_ok
    text:
      zh: 外表、焊缝和密封面完好；带二次表的，显示清晰、按键正常，修改参数有自动记录
      en: Finish, welds and sealing faces are sound; any display is legible, its keys work, and parameter changes are logged
    examples:
      - {appearance_ok: true, outcome: pass}
      - {appearance_ok: false, outcome: fail}
      - {conditions_attested: true, outcome: undetermined}
