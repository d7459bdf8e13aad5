format: 1
id: benchmark-orifice
edition: 1
code: Benchmark
title: {zh: 孔板流出系数（基准测试）, en: The discharge coefficient of an orifice plate (benchmark)}
status: draft
revision: 1
imports: [iso5167@1]
methods:
  flange-tappings: {decision: none, summary: [C]}
