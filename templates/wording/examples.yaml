# metrule test.
differs:
  zh: 示例应得 {wanted}，实得 {found}
  en: the example expects {wanted} and gives {found}
summary:
  zh: '{rules}：{count} 个示例，{failed} 个未通过'
  en: '{rules}: {count} examples, {failed} failed'
