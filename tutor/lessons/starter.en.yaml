# A lesson for Formeltutor. Change what you need; comments start with #.
#   check it:      tutor validate FILE
#   practise it:   tutor practice FILE
#   a class set:   tutor worksheet FILE --variants 30 -o sheets.pdf --key key.pdf
#
# For completion as you type (an editor with a YAML extension, such as VS Code), run
# `tutor schema -o lesson.schema.json` in the same folder. The next line points to that file.
# yaml-language-server: $schema=lesson.schema.json
#
# Indent with blanks, never with tabs. A text with a colon goes in "quotes".
format: 1
title: Lifting a load            # any text may be in two languages: {de: Last heben, en: Lifting a load}
# borrow: riementrieb            # use the formulas and symbols of another lesson too
# tolerance: 2 %                 # how far a rounded answer may be off (otherwise 1 %)
# rearrange_first: true          # rearrange before putting values in

symbols:                         # the quantities, each with the unit of its results
  m: {name: mass, unit: kg}
  g: {name: acceleration of gravity, unit: m/s², value: 9.81}    # a constant
  F: {name: weight, unit: N}
  h: {name: height, unit: m}
  W: {name: work, unit: kJ}
  t: {name: time, unit: s}
  P: {name: power, unit: W}

formulas:                        # without factors such as 1000 or 60: the tutor converts the units
  weight: F = m*g
  work: W = F*h
  power: P = W/t

exercises:
  - id: rearrange                # an exercise in rearranging
    rearrange: power             # a formula from above, or an equation
    for: t

  - id: hoist                    # a word problem; the tutor finds the way by itself
    text: A hoist lifts {m} by {h} in {t}.
    given:
      m: {from: 100 kg, to: 400 kg, step: 25 kg, default: 250 kg}    # a range, for variants
      h: [4 m, 4.5 m, 6 m]                                           # a list; the first value is the default
      t: 12 s
    require: P < 1.5 kW          # this holds in every variant
    find:                        # the parts
      - symbol: F
        expect: 2453             # your result for the defaults; the tutor checks it
      - W
      - symbol: P
        unit: kW
        answer: The hoist delivers {P}.
