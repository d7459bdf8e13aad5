# An illustration for `metrule diff`, not a regulation and not an edition of one.
# The foreword of the JJG 667 draft says that class 0.1 becomes class 0.15. That figure is all that the two folders
# differ in. The rest of both is a much shortened form of the draft, and says nothing of any earlier text.
format: 1
id: class-illustration
edition: before
code: ILLUSTRATION
title:
  zh: 示例（非规程）：最高准确度等级由 0.1 级调整为 0.15 级
  en: "Illustration, not a regulation: the best accuracy class goes from 0.1 to 0.15"
status: draft
revision: 1
methods:
  summary:
    label: {zh: 按汇总结果判定, en: From the summary figures}
    decision: conformity
