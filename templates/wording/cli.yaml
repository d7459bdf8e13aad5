# The command line.
metrule:
  zh: 按以数据形式保存的计量规程判定测量记录。
  en: Judge measurement records against regulations that are kept as data.
help:
  zh: 显示帮助并退出
  en: show this help and exit
version:
  zh: 显示版本并退出
  en: show the version and exit
lang:
  zh: 输出语言（默认取 METRULE_LANG 或系统语言）
  en: 'language of the output (default: METRULE_LANG, else that of the system)'
rules-path:
  zh: 也在该文件夹中按标识查找规则集（同 METRULE_PATH）
  en: also find rule sets by id in this folder (as METRULE_PATH does)
check:
  zh: 判定记录
  en: Judge records
paths:
  zh: 记录文件，或存放记录的文件夹
  en: a file of records, or a folder of them
rules-option:
  zh: 规则集的标识或文件夹，优先于记录所写
  en: id or folder of the rule set, in place of the record's
method:
  zh: 方法，优先于记录所写
  en: the method, in place of the record's
format:
  zh: 输出格式
  en: output format
report:
  zh: 生成文件
  en: Render a document
doc:
  zh: 文件种类
  en: which document
rules:
  zh: 浏览、发布和新建规则集
  en: Browse, publish and start rule sets
rules-list:
  zh: 列出规则集
  en: List the rule sets
rules-show:
  zh: 显示规则集的输入和检查项
  en: Show a rule set's inputs and checks
ref:
  zh: 规则集的标识或文件夹
  en: id or folder of a rule set
refs:
  zh: 规则集的标识或文件夹（默认全部）
  en: 'ids or folders of rule sets (default: all)'
only-method:
  zh: 只显示该方法
  en: only this method
unknown-document:
  zh: 没有名为 {name} 的文件种类
  en: there is no document {name}
interrupted:
  zh: 已中断
  en: interrupted
