// The look of a PDF. pdf.py calls one of these functions for each part of the document model.

#let grey = luma(85)
#let accent = rgb("#1f4e79")

#let setup(name, language, body) = {
  set document(title: name, date: none)
  set page(paper: "a4", margin: (left: 2.5cm, right: 2cm, top: 1.8cm, bottom: 2cm))
  set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 11pt, lang: language)
  set block(spacing: 0.8em)
  body
}

#let sheet(label, body) = page(footer: text(9pt, grey)[#label #h(1fr) #context counter(page).display()], {
  counter(page).update(1)
  body
})

// Each block sticks to the next. Unlike an unbreakable block, this still gives way when a page is too short.
#let section(..blocks) = {
  let blocks = blocks.pos()
  for (place, each) in blocks.enumerate(start: 1) { each(sticky: place < blocks.len(), width: 100%) }
}

#let title(level, body) = block.with(
  above: (0em, 2em, 1.4em).at(level - 1),
  below: (1.2em, 0.9em, 0.8em).at(level - 1),
  inset: (bottom: (0.6em, 0.4em, 0em).at(level - 1)),
  stroke: (bottom: (1pt + accent, 0.4pt + accent, none).at(level - 1)),
  if level == 3 { body } else { text((18pt, 13pt).at(level - 1), accent, weight: "bold", body) },
)

#let paragraph(body) = block.with(body)

#let aside(body) = block.with(inset: (left: 1.3em), text(10pt, grey, body))

#let result(body) = math.underline(math.underline(body))

// One that is too wide for the page is set smaller.
#let working(equations) = block.with(inset: (left: 2.6em, y: 0.1em), breakable: false, {
  set par(leading: 0.75em)
  context {
    let fit = 15.4cm / measure(equations).width
    if fit < 1 { scale(fit * 100%, reflow: true, box(width: 15.5cm / fit, equations)) } else { box(equations) }
  }
})

#let listing(rows) = block.with(grid(
  columns: rows.first().len(), column-gutter: 1.2em, rows: auto, inset: (y: 0.25em), align: horizon,
  ..rows.flatten(),
))

#let ruled(head, rows) = block.with(inset: (left: 1.3em), {
  set text(10pt)
  show math.equation: math.display
  table(
    columns: rows.first().len(), stroke: 0.4pt + luma(150), inset: (x: 0.7em, y: 0.45em), align: horizon,
    fill: (_, row) => if row < head.len() { luma(238) },
    table.header(..head.flatten()), ..rows.flatten(),
  )
})

#let picture(body) = block.with(align(center, body))

#let square = tiling(size: (5mm, 5mm), std.square(size: 5mm, stroke: 0.3pt + luma(200)))
#let room(height) = block.with(rect(width: 100%, height: height, fill: square, stroke: 0.3pt + luma(200)))
