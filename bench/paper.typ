// A paper like those of exam.yaml, for comparison. rivals.mjs hands it each student's text and finished figures.
#let paper = json(sys.inputs.id + ".json")
#set document(title: "Six questions: " + paper.id)
#set text(size: 11pt, lang: "en")
#set page(paper: "a4", margin: (x: 20mm, top: 17mm, bottom: 20mm), footer: context text(9pt)[
  #paper.id · paper #paper.code #h(1fr) page #counter(page).display("1 of 1", both: true)
])

= Six questions, each with a figure
Copy #paper.id #h(1fr) Paper code #paper.code
#line(length: 100%)
Answer every question. Show your working, and write each answer in its box.

#for (number, question) in paper.questions.enumerate(start: 1) {
  if number > 1 { pagebreak() }
  block(breakable: false)[
    == Question #number
    #question.statement
    #align(center, image(bytes(question.svg), format: "svg", alt: question.alt))
    #for (index, part) in question.parts.enumerate(start: 1) [
      #numbering("(a)", index) #part.text #h(1fr) \[2 marks\]
      #v(25mm)
      #align(right)[$x_#index =$ #box(width: 40mm, height: 10mm, stroke: 0.7pt, baseline: 40%) #part.unit]
    ]
  ]
}
