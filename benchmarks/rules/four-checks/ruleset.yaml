format: 1
id: benchmark-four-checks
edition: 1
code: Benchmark
title: {zh: 示值误差、重复性和次数（基准测试）, en: "Error, repeatability and counts (benchmark)"}
status: draft
revision: 1
methods:
  indication-error: {decision: conformity}
