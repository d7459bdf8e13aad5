# Archives: the summary, progress, output files, and columns given in Python.
format-option:
  zh: 输出格式（默认按 --to 的扩展名，否则为 text）；csv、junit 和 summary 适合大批记录
  en: 'output format (default: by the ending of --to, else text); csv, junit and summary are fast on archives'
to-option:
  zh: 写入该文件；要么完整写入，要么不写
  en: write to this file, whole or not at all
judged:
  zh: 已判定记录：{count}
  en: 'Records judged: {count}'
unprocessed:
  zh: 无法处理的记录或文件：{count}
  en: 'Records or files that could not be processed: {count}'
most-fail:
  zh: 不符合最多的条款
  en: Clauses failed most
most-undetermined:
  zh: 无法判定最多的条款
  en: Clauses undetermined most
progress-read:
  zh: 已读取 {share} %
  en: '{share} % read'
unknown-format:
  zh: 没有名为 {name} 的输出格式
  en: there is no output format {name}
unknown-ending:
  zh: 无法从文件名确定输出格式；请用 --format 指定，或使用扩展名 {endings}
  en: the name does not show which format to write; give --format, or end it in one of {endings}
is-an-input:
  zh: 该文件也在待判定的文件之中，不能覆盖；请将结果写到别处
  en: this is one of the files to be judged, and is not overwritten; write the results elsewhere
nothing-to-write:
  zh: 没有可判定的记录，未写入
  en: not written, because no record could be judged
not-a-column:
  zh: 应为一维数组或单个值
  en: must be a one-dimensional array or a single value
two-meanings:
  zh: 多个组都有该字段，请写明是哪一个：{names}
  en: 'several groups have this field; say which: {names}'
several:
  zh: 各行取值不同；一次只能判定同一规则集、同一方法的记录
  en: differs between rows; one call judges the records of one rule set and one method
wrong-length:
  zh: 有 {found} 项，应为 {wanted} 项
  en: has {found} entries where {wanted} are needed
not-sizes:
  zh: sizes 应按组名或读数列表名给出非负整数
  en: sizes takes whole numbers from 0 up, under the name of a group or of a list of readings
needs-sizes:
  zh: 需要在 sizes 中给出每个上级各有多少项
  en: give in sizes how many of these each owner has
needs-teller:
  zh: 缺少该列，无法确定各行的归属；请添加该列或给出 sizes
  en: this column is needed to tell whose each row is; add it, or give sizes
blank-key:
  zh: 有一行的该项为空，无法确定该行的归属
  en: is blank on a row, so there is no telling whose that row is
blank-id:
  zh: 下标 {row} 处为空，无法确定该行的归属
  en: is blank at index {row}, so there is no telling whose that row is
differs:
  zh: 同一记录或同一成员的各行取值不同
  en: differs between rows of one record or member
unknown-value:
  zh: 该方法没有名为 {name} 的计算值
  en: the method has no value {name}
