// Sets a document of blocks.py. Its data comes as JSON, so nothing in it is ever read as markup.
#let doc = json(bytes(sys.inputs.document))
#let navy = rgb("#0f2a3f")
#let grey = rgb("#53626f")
#let rule = 0.4pt + rgb("#9aa7b2")
#let tint = rgb("#eef2f6")

// A long word, such as a file's name, may break anywhere.
#show regex("[^\s]{22,}"): it => it.text.clusters().intersperse(h(0pt, weak: false) + box()).join()

#set document(title: doc.title + ", " + doc.ship, author: doc.issuer.name)
#set text(font: ("Libertinus Serif", "Noto Sans CJK JP"), size: 10.5pt, lang: "en", hyphenate: false)
#set par(spacing: 0.9em)
#set page(
  paper: "a4",
  margin: (x: 19mm, top: 24mm, bottom: 22mm),
  header: context if here().page() > 1 {
    set text(size: 8.5pt, fill: grey)
    grid(columns: (1fr, auto), column-gutter: 6mm, doc.ship, doc.title)
    v(-1.5mm)
    line(length: 100%, stroke: rule)
  },
  footer: context {
    set text(size: 8.5pt, fill: grey)
    line(length: 100%, stroke: rule)
    v(-1.5mm)
    grid(
      columns: (1fr, auto),
      column-gutter: 6mm,
      (doc.issuer.name, doc.reference).filter(part => part != "").join(" · "),
      [Page #here().page() of #counter(page).final().first()],
    )
  },
  foreground: if doc.watermark != "" {
    rotate(-50deg, text(size: 110pt, weight: "bold", fill: rgb(168, 35, 27, 36), doc.watermark))
  },
)
#show heading: set text(size: 11.5pt, fill: navy)
#show heading: set block(above: 1.5em, below: 0.7em)

// Only a row too tall to move whole is split between pages. One unbreakable cell would hold all of it together.
#let set-row(row) = {
  let is-tall = row.any(cell => cell.len() > 400 or cell.split("\n").len() > 12)
  row.map(cell => table.cell(breakable: is-tall, cell))
}

#let set-table(block-data) = {
  let columns = block-data.columns
  if block-data.caption != "" { block(sticky: true, above: 1.1em, below: 0.6em, strong(block-data.caption)) }
  set text(size: if columns.len() > 6 { 8pt } else { 9.2pt }, number-width: "tabular")
  table(
    columns: columns.map(column => column.share * 1fr),
    align: columns.map(column => if column.right { right } else { left }),
    stroke: (x: none, y: rule),
    inset: (x: 4pt, y: 3.5pt),
    fill: (_, row) => if row == 0 { tint },
    table.header(..columns.map(column => strong(column.head))),
    ..block-data.rows.map(set-row).flatten(),
  )
}

#let set-block(block-data) = {
  let kind = block-data.type
  if kind == "table" {
    set-table(block-data)
  } else if kind == "facts" {
    table(
      columns: (2fr, 3fr),
      stroke: (x: none, y: rule),
      inset: (x: 4pt, y: 3.5pt),
      ..block-data.rows.map(((label, value)) => (text(fill: grey, label), value)).flatten(),
    )
  } else if kind == "columns" {
    table(
      columns: (1fr,) * block-data.count,
      stroke: rule,
      inset: 7pt,
      ..block-data.rows.map(((label, value)) => [#text(size: 8pt, fill: grey, label) \ #value]),
    )
  } else if kind == "remark" {
    block(stroke: (left: 1.5pt + navy), inset: (left: 7pt, y: 2pt), [#emph[Surveyor's remarks.] #block-data.text])
  } else if kind == "note" {
    par(text(size: 8.8pt, fill: grey, block-data.text))
  } else {
    par(block-data.text)
  }
}

// As large as fits in 55 by 18 mm.
#let set-logo(svg) = context {
  let logo = image.with(bytes(svg), format: "svg", alt: "Logo")
  if measure(logo(height: 18mm)).width > 55mm { logo(width: 55mm) } else { logo(height: 18mm) }
}

#grid(
  columns: (auto, 1fr, auto),
  align: (horizon, horizon, horizon + center),
  if doc.logo != none { pad(right: 5mm, set-logo(doc.logo)) },
  [#text(size: 15pt, weight: "bold", fill: navy, doc.issuer.name) \ #text(size: 8.8pt, fill: grey, doc.issuer.address)],
  if doc.qr != none { pad(left: 4mm, link(doc.link, image(bytes(doc.qr), format: "svg", width: 25mm, alt: "QR code"))) },
)
#line(length: 100%, stroke: 1.2pt + navy)
#align(center, pad(top: 3mm, bottom: 5mm)[
  #text(size: 20pt, weight: "bold", fill: navy, doc.title)

  #text(size: 13pt, doc.ship)

  #text(fill: grey, doc.subtitle)
])

#for part in doc.sections {
  if part.new_page { pagebreak(weak: true) }
  if part.title != "" { heading(if part.label == "" { part.title } else { [#part.label #h(0.5em) #part.title] }) }
  for block-data in part.blocks { set-block(block-data) }
}
