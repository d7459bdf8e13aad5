{# The paper of every PDF. It reads: title, number_label, number, warnings, provenance and landscape. #}
#let red-ink = rgb("#a31515")
#let soft = text.with(fill: luma(80), size: 0.9em)
#let latin = {% if lang == "zh" %}(name: "Libertinus Serif", covers: "latin-in-cjk"){% else %}"Libertinus Serif"{% endif %}

#let bold = text.with(font: (latin, "Noto Sans SC"), weight: "bold")
#let alert(body) = block(width: 100%, inset: 6pt, stroke: 0.8pt + red-ink, align(center, bold(fill: red-ink, size: 10pt, body)))
#let end-mark = align(center, block(above: 5mm)[——— {{ say("document.end") }} ———])
#let fitted(body) = context {
  let width = measure(body).width
  if width > 105mm { box(scale(105mm / width * 100%, reflow: true, body)) } else { body }
}

#set document(title: {{ (title ~ " " ~ number) | trim | string }}, author: {{ lab.name | string }})
#set text(font: (latin, "Noto Serif SC"), size: 10pt, lang: {{ lang.partition("-")[0] | string }}{% if lang == "zh" %}, region: "cn"{% endif %}, top-edge: 0.8em, bottom-edge: -0.2em, ligatures: false)
#set par(leading: 0.3em, spacing: 0.7em)
#set block(spacing: {% if landscape %}2mm{% else %}3mm{% endif %})
#set table(stroke: 0.4pt, inset: (x: 0.4em, y: {% if landscape %}0.28em{% else %}0.36em{% endif %}), align: center + horizon)
#show math.equation: set text(font: ("New Computer Modern Math", "Noto Serif SC"))
#show heading: it => block(above: 4.5mm, below: 2.2mm, sticky: true, bold(size: if it.level == 1 { 11.5pt } else { 10pt }, it.body))
// A long run without spaces would otherwise leave its cell.
#show regex("[!-~]{19,}"): it => it.text.clusters().map(box).join()
#set page(
  paper: "a4",
  flipped: {% if landscape %}true{% else %}false{% endif %},
  margin: (x: {% if landscape %}15mm{% else %}18mm{% endif %}, top: {% if landscape %}17mm{% else %}22mm{% endif %}, bottom: {% if warnings %}21mm{% else %}17mm{% endif %}),
  header: context {
    set text(size: 9pt)
    [{{ say("document.labelled", label=number_label, text=number | truncate(30, true, "…", 0)) }}#h(1fr)]
    [{{ say("document.page-before") }} #counter(page).display() {{ say("document.page-between") }} #counter(page).final().first() {{ say("document.page-after") }}]
  },
  footer-descent: 2.5mm,
  footer: align(center, {
    text(size: 7.5pt, fill: red-ink)[{% for warning in warnings %}{{ warning }} {% endfor %}]
    parbreak()
    text(size: 5.7pt, fill: luma(80))[{{ provenance }}]
  }),
)
