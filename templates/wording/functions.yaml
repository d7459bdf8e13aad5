# What the functions in an audit trail mean.
mean:
  zh: 算术平均值
  en: the arithmetic mean
median:
  zh: 中位数：排序后居中的值；个数为偶数时取中间两值的平均值
  en: 'the median: the middle value once sorted, or the mean of the middle two'
stdev:
  zh: 实验标准偏差：各值与平均值之差的平方和除以 n − 1，再开方
  en: 'the sample standard deviation: the root of the summed squared departures from the mean, over n − 1'
spread:
  zh: 最大值减最小值
  en: the largest less the smallest
extreme:
  zh: 绝对值最大者，保留符号
  en: the one of largest magnitude, with its sign
count:
  zh: 个数
  en: how many there are
distinct:
  zh: 不同取值的个数
  en: how many different values there are
descending:
  zh: 每个值都不大于前一个
  en: whether none exceeds the one before
min_gap:
  zh: 排序后相邻两值之差的最小者
  en: the smallest step between neighbours, once sorted
max_gap:
  zh: 排序后相邻两值之差的最大者
  en: the largest step between neighbours, once sorted
any:
  zh: 至少一项成立
  en: whether at least one holds
all:
  zh: 各项均成立
  en: whether every one holds
fit:
  zh: fit(y, x, n, k)：y 对 x 的 n 次最小二乘多项式中 k 次项的系数
  en: 'fit(y, x, n, k): the coefficient of the kth power in the least-squares polynomial of degree n'
max_leverage:
  zh: max_leverage(x, n)：在 x 的范围内，n 次最小二乘多项式的方差与单点方差之比的最大值
  en: 'max_leverage(x, n): the largest variance of the least-squares polynomial of degree n within the range of x, over that of one point'
student_t:
  zh: student_t(p, ν)：包含概率为 p、自由度为 ν 的双侧 t 值
  en: 'student_t(p, ν): two-sided Student''s t for coverage p and ν degrees of freedom'
period_end:
  zh: 日期加上周期再减一天；当月没有该日时取月末
  en: the date plus the period, less one day; in a month without that date, its last day
known:
  zh: 该值已能算出
  en: whether the value could be computed
acos:
  zh: 反余弦，以弧度计
  en: the arc cosine, in radians
