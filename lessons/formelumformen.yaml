format: 1
title: {de: Formeln umformen, en: Rearranging formulas}
note:
  de: Sieben Aufgaben an drei Formeln. Die Größen dürfen hier auch negativ sein.
  en: Seven exercises on three formulas. Here the quantities may also be negative.
order: 10

symbols:
  d_w: {name: {de: Wirkdurchmesser, en: effective diameter}, signed: true}
  d_a: {name: {de: Außendurchmesser, en: outside diameter}, signed: true}
  c: {name: {de: Korrekturwert, en: correction}, signed: true}
  m: {signed: true}
  n: {signed: true}
  x: {signed: true}
  y: {signed: true}

formulas:
  diameter:
    equation: d_w = d_a - 2c
    name: {de: Wirkdurchmesser einer Keilriemenscheibe, en: Effective diameter of a V-belt pulley}
  bracket:
    equation: (n + 4)*y = x + m
    name: {de: Formel mit Klammer, en: A formula with a bracket}
  fraction:
    equation: n/(8 + x) = y - 2
    name: {de: Formel mit Bruch, en: A formula with a fraction}

exercises:
  - {id: diameter-d_a, rearrange: diameter, for: d_a}
  - {id: diameter-c, rearrange: diameter, for: c}
  - {id: bracket-n, rearrange: bracket, for: n}
  - {id: bracket-m, rearrange: bracket, for: m}
  - {id: fraction-n, rearrange: fraction, for: n}
  - {id: fraction-x, rearrange: fraction, for: x}
  - {id: fraction-y, rearrange: fraction, for: y}
