# The commands report and verify.
to:
  zh: 输出文件（.html 或 .pdf），或存放各记录文件的文件夹
  en: the file to write (.html or .pdf), or a folder for a document per record
format:
  zh: 写入文件夹时的格式，默认 pdf
  en: the form of the documents in a folder; pdf by default
lab:
  zh: 实验室档案，默认取环境变量 METRULE_LAB
  en: the lab profile; METRULE_LAB by default
force:
  zh: 覆盖已有文件
  en: overwrite files that exist
exists:
  zh: 文件已存在，未覆盖
  en: the file exists, and was left as it is
mend-force:
  zh: 加 --force 可覆盖
  en: --force overwrites it
several:
  zh: 有多条记录，不能写入一个文件
  en: there are several records, and one file cannot hold them
mend-folder:
  zh: 请在 --to 后给出文件夹
  en: give --to a folder
ending:
  zh: 输出文件应以 .html 或 .pdf 结尾；文件夹请以 / 结尾
  en: the file must end in .html or .pdf; end a folder with /
format-clash:
  zh: --format {form} 与文件名不符
  en: --format {form} contradicts the file's name
verify:
  zh: 复算已保存的结果，判断其是否仍然成立
  en: Recompute a stored result and say whether it still holds
results:
  zh: 结果文件（JSON、JSON Lines 或本程序生成的 PDF），或其文件夹
  en: a file of results (JSON, JSON Lines or a PDF made by report), or a folder of them
verify-rules:
  zh: 用于复算的规则集，默认取结果所记的规则集
  en: the rule set to recompute with; by default the one that the result names
holds:
  zh: 成立：复算结果一致，结论为“{verdict}”
  en: 'HOLDS: recomputing gives the same result, with the verdict {verdict}'
does-not-follow:
  zh: 不成立：所存结果不能由其自身的记录得出
  en: 'DOES NOT FOLLOW: the stored result does not follow from its own record'
rules-changed:
  zh: 规则已变更：现有规则不是得出该结果的规则
  en: 'RULES CHANGED: the rules at hand are not those that gave the result'
then:
  zh: 所存：{digest}，结论“{verdict}”
  en: 'stored: {digest}, verdict {verdict}'
now:
  zh: 现有：{digest}，结论“{verdict}”
  en: 'now:    {digest}, verdict {verdict}'
mismatch:
  zh: '{path}：所存 {stored}，复算 {recomputed}'
  en: '{path}: stored {stored}, recomputed {recomputed}'
mend-rules:
  zh: 可用 --rules 或 --rules-path 指定当时的规则文件夹
  en: name the folder of the original rules with --rules or --rules-path
attachment-only:
  zh: 复算的是 PDF 所附的结果，未核对页面上的文字
  en: the result attached to the PDF was recomputed; the printed pages were not compared with it
not-a-result:
  zh: 不是已保存的结果：缺少 {keys}
  en: 'this is not a stored result: it lacks {keys}'
mend-result:
  zh: 结果由 metrule check --format json 生成
  en: metrule check --format json writes one
no-results:
  zh: 其中没有结果
  en: there is no result in it
several-results:
  zh: 其中有多个结果
  en: it holds several results
no-attachment:
  zh: 该 PDF 未附 {name}
  en: the PDF has no attachment {name}
bad-pdf:
  zh: 无法读取该 PDF：{cause}
  en: 'the PDF cannot be read: {cause}'
stale:
  zh: 这是先前生成的文件，与现在的记录不符，请勿发出
  en: this file is left from before and does not match the record as it is now; do not hand it out
