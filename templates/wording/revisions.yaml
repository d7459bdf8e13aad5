# Revisions, seals and packs.
seal-sealed:
  zh: 已封存
  en: sealed
seal-unsealed:
  zh: 未封存
  en: unsealed
seal-broken:
  zh: 封存已破坏
  en: seal broken
status-broken:
  zh: 已损坏，无法载入
  en: broken
origin-built-in:
  zh: 内置
  en: built-in
origin-path:
  zh: 搜索路径
  en: search path
origin-installed:
  zh: 已安装
  en: installed
not-released:
  zh: 尚未发布
  en: not released
note-broken:
  zh: 警告：规则 {rules} 的封存已破坏，无法证实其含义仍是修订 {revision} 的含义；不能据此出具证书。
  en: 'WARNING: the seal of the rules {rules} is broken, so they may not mean what revision {revision} meant. They issue no certificate.'
no-certificate:
  zh: 规则 {rules}（修订 {revision}）的封存已破坏，不出具证书
  en: no certificate is issued, as the seal of the rules {rules} (revision {revision}) is broken
mend-broken:
  zh: metrule lint 可列出改动；请撤销改动，或用 metrule rules release 发布新修订
  en: metrule lint names what changed; undo that, or release a new revision with metrule rules release
# Commands.
log:
  zh: 列出规则集的各次修订：日期、理由和含义的改动
  en: List a rule set's revisions, with their dates, reasons and changes of meaning
log-brief:
  zh: 不列出改动
  en: leave out the changes
release:
  zh: 将规则集的现状发布为下一修订：编号、封存并留存副本
  en: 'Release a rule set as its next revision: number it, seal it and keep a copy'
release-zh:
  zh: 修订理由（中文）
  en: the reason for the revision, in Chinese
release-en:
  zh: 修订理由（英文）
  en: the reason for the revision, in English
release-date:
  zh: 发布日期，默认今天
  en: the date of the release; today by default
release-again:
  zh: 替换最近一次修订；仅限尚未交付任何人时
  en: replace the last revision; only if nobody has been given it
released:
  zh: '{rules}：已发布并封存修订 {revision}，副本存于 {folder}'
  en: '{rules}: revision {revision} is released and sealed, and kept in {folder}'
pack:
  zh: 将规则集连同公式库和修订历史打包为一个文件
  en: Write a rule set, with its libraries and history, as one file
pack-to:
  zh: 输出文件
  en: the file to write
packed:
  zh: '{rules}：修订 {revision}（{seal}）已写入 {file}'
  en: '{rules}: revision {revision} ({seal}) is written to {file}'
install:
  zh: 为当前用户安装规则包
  en: Install packs for this user
install-packs:
  zh: 由 metrule rules pack 生成的文件
  en: files written by metrule rules pack
installed:
  zh: '{rules}：已安装修订 {revision}（{seal}）'
  en: '{rules}: revision {revision} ({seal}) is installed'
remove:
  zh: 移除已安装的规则包
  en: Remove an installed pack
remove-ref:
  zh: 规则集的标识；加 :r2 则只移除该修订，否则移除全部修订
  en: the id of the set; with :r2 only that revision is removed, else all are
removed:
  zh: '{rules}：已移除修订 {revision}'
  en: '{rules}: revision {revision} is removed'
# Verifying.
verified-with:
  zh: 所用规则：{rules}，修订 {revision}，{seal}
  en: 'its rules: {rules}, revision {revision}, {seal}'
today-same:
  zh: 现行修订：即所用规则
  en: 'today: these are still the newest rules'
today-agrees:
  zh: 现行修订（修订 {revision}，{seal}）：结论和数值均相同
  en: 'today: revision {revision} ({seal}) gives the same verdict and figures'
today-differs:
  zh: 现行修订（修订 {revision}，{seal}）的判定有所不同：
  en: 'today: revision {revision} ({seal}) would judge it otherwise:'
today-refuses:
  zh: 现行修订（修订 {revision}，{seal}）不接受该记录：
  en: 'today: revision {revision} ({seal}) would refuse the record:'
today-unknown:
  zh: 现行修订无法载入：
  en: 'today: the newest rules cannot be loaded:'
# Faults.
no-such:
  zh: '{name} 没有修订 {revision}'
  en: '{name} has no revision {revision}'
not-kept:
  zh: 已发布的修订 {revision} 的副本已丢失或被改动，与所记摘要不符
  en: 'the copy of released revision {revision} is missing or altered: it does not give the digest in the log'
bad-log:
  zh: 修订记录已损坏：每项应有 revision、date、reason 和 digest
  en: 'the log of revisions is damaged: each entry needs a revision, a date, a reason and a digest'
frozen:
  zh: 已发布的副本、规则包和已安装的规则集不能修改
  en: a released copy, a pack or an installed set cannot be changed
needs-reason:
  zh: 请用 --zh 和 --en 分别给出中英文的修订理由
  en: give the reason for the revision in Chinese with --zh and in English with --en
nothing-new:
  zh: 没有可发布的改动：与修订 {revision} 相同
  en: 'there is nothing to release: the set is the same as revision {revision}'
not-the-last:
  zh: 修订 {revision} 不是本规则集最近发布的修订，不能替换
  en: revision {revision} is not the last that this set released, so it cannot be replaced
unsound:
  zh: 规则集有错误或示例未通过，未发布
  en: nothing is released, as the set has errors or its examples fail
mend-unsound:
  zh: 请对 {folder} 运行 metrule lint 和 metrule test
  en: run metrule lint and metrule test on {folder}
not-zip:
  zh: 规则包的文件名应以 .zip 结尾
  en: the name of a pack must end in .zip
bad-pack:
  zh: 不是可读取的 zip 文件：可能已损坏、已加密或用了不支持的压缩方式
  en: 'this is no readable zip file: it may be damaged, encrypted or compressed in an unusual way'
no-header:
  zh: 不是规则包：其中没有 {file}
  en: 'this is no pack: it has no {file}'
too-large:
  zh: 规则包最多含 {files} 个文件，解压后不超过 {size} MiB
  en: a pack may hold at most {files} files and unpack to {size} MiB
unsafe-name:
  zh: 规则包中的“{name}”不是其文件夹内的普通文件，或名称重复
  en: '"{name}" in the pack is not a plain file within its folder, or is there twice'
broken-pack:
  zh: 封存已破坏的规则集不能打包或安装
  en: rules with a broken seal cannot be packed or installed
shipped:
  zh: '{name} 是内置规则集，不能用规则包替换'
  en: '{name} is built in, and a pack cannot replace it'
mend-shipped:
  zh: 请改用其他 id 或 edition；或不安装，直接用 --rules 指定该文件
  en: give the set another id or edition; or name the file with --rules, without installing it
clash:
  zh: 已安装的 {name} 的修订 {revision} 内容与此不同
  en: '{name} is installed with a different revision {revision}'
mend-remove:
  zh: 请向编者索取新的修订；或先运行 metrule rules remove {name}，但据其出具的结果将无法复算
  en: ask its editor for a new revision; or run metrule rules remove {name} first, after which results of that one no longer verify
not-installed:
  zh: 未安装 {name}
  en: '{name} is not installed'
several-editions:
  zh: 已安装 {name} 的多个版本，请指明其一
  en: several editions of {name} are installed; name one
# The web page.
install-button:
  zh: 安装规则包…
  en: Install a pack…
remove-button:
  zh: 移除
  en: Remove
confirm-remove:
  zh: 移除 {name}？据其出具的结果在重新安装之前将无法复算。
  en: Remove {name}? Results that it gave will not verify until it is installed again.
save-pack:
  zh: 规则包
  en: Pack
history:
  zh: 修订历史
  en: Revisions
see-changes:
  zh: 查看改动
  en: See the changes
only-here:
  zh: 只能在运行 metrule 的这台计算机上安装或移除规则包
  en: packs can be installed and removed only on the computer that runs metrule
# Comparing.
restated:
  zh: 结论不变，但所述内容有变的已存结果
  en: Stored results that keep their verdict but would state something else
heading-file:
  zh: 文件
  en: File
heading-restatements:
  zh: 差异
  en: Differences
# Documents and forms.
with-seal:
  zh: '{revision}，{seal}'
  en: '{revision}, {seal}'
result-line:
  zh: 规则 {rules}，修订 {revision}，{seal}
  en: Rules {rules}, revision {revision}, {seal}
form-leads-elsewhere:
  zh: 注意：表格以标识 {name} 指称其规则，而该标识在此找不到这份规则。检查时请加 --rules，或先安装规则包。
  en: 'Note: the form names its rules as {name}, and that id does not find these very rules here. Check it with --rules, or install them as a pack.'
