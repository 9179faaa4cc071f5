format: 1
title: {de: Umstellen Schritt für Schritt, en: Rearranging step by step}
note:
  de: Die Aufgaben bauen aufeinander auf, von einem einzigen Schritt bis zum Ausklammern.
  en: The exercises build on each other, from a single step to factoring out.
order: 20

symbols:
  l: {name: {de: Länge, en: length}, unit: mm}
  l_0: {name: {de: Anfangslänge, en: initial length}, unit: mm}
  l_1: {name: {de: erste Länge, en: first length}, unit: mm}
  l_2: {name: {de: zweite Länge, en: second length}, unit: mm}
  b: {name: {de: Breite, en: width}, unit: mm}
  h: {name: {de: Höhe, en: height}, unit: mm}
  d: {name: {de: Durchmesser, en: diameter}, unit: mm}
  D: {name: {de: großer Durchmesser, en: large diameter}, unit: mm}
  u: {name: {de: Umfang, en: perimeter}, unit: mm}
  A: {name: {de: Fläche, en: area}, unit: mm²}
  C: {name: {de: Kegelverjüngung, en: taper ratio}}
  e: {name: {de: Diagonale, en: diagonal}, unit: mm}
  s: {name: {de: Weg, en: distance}, unit: m}
  t: {name: {de: Zeit, en: time}, unit: s}
  v: {name: {de: Geschwindigkeit, en: speed}, unit: m/s}
  v_0: {name: {de: Anfangsgeschwindigkeit, en: initial speed}, unit: m/s}
  a: {name: {de: Beschleunigung, en: acceleration}, unit: m/s²}
  g: {name: {de: Fallbeschleunigung, en: acceleration of gravity}, unit: m/s², value: 9.81}
  n: {name: {de: Drehzahl, en: rotational speed}, unit: 1/min}
  m: {name: {de: Masse, en: mass}, unit: kg}
  F: {name: {de: Kraft, en: force}, unit: N}
  F_1: {name: {de: erste Kraft, en: first force}, unit: N}
  F_2: {name: {de: zweite Kraft, en: second force}, unit: N}
  p: {name: {de: Druck, en: pressure}, unit: bar}
  W: {name: {de: Bewegungsenergie, en: kinetic energy}, unit: J}
  T: {name: {de: Schwingungsdauer, en: period}, unit: s}
  P_1: {name: {de: zugeführte Leistung, en: input power}, unit: W}
  P_2: {name: {de: abgegebene Leistung, en: output power}, unit: W}
  P_v: {name: {de: Verlustleistung, en: power loss}, unit: W}
  U: {name: {de: Spannung, en: voltage}, unit: V}
  U_0: {name: {de: Quellenspannung, en: source voltage}, unit: V}
  U_2: {name: {de: Teilspannung, en: output voltage}, unit: V}
  I: {name: {de: Stromstärke, en: current}, unit: A}
  R: {name: {de: Widerstand, en: resistance}, unit: Ω}
  R_1: {name: {de: erster Widerstand, en: first resistance}, unit: Ω}
  R_2: {name: {de: zweiter Widerstand, en: second resistance}, unit: Ω}
  R_i: {name: {de: Innenwiderstand, en: internal resistance}, unit: Ω}
  alpha: {name: {de: Längenausdehnungskoeffizient, en: coefficient of linear expansion}, unit: 1/K}
  Delta_T: {name: {de: Temperaturänderung, en: change in temperature}, unit: K}

formulas:
  series: {equation: R = R_1 + R_2, name: {de: Reihenschaltung, en: Series circuit}}
  loss: {equation: P_v = P_1 - P_2, name: {de: Verlustleistung, en: Power loss}}
  ohm: {equation: U = R*I, name: {de: Ohmsches Gesetz, en: Ohm's law}}
  speed: {equation: v = s/t, name: {de: Geschwindigkeit, en: Speed}}
  rim: {equation: v = pi*d*n, name: {de: Umfangsgeschwindigkeit, en: Circumferential speed}}
  lever: {equation: F_1*l_1 = F_2*l_2, name: {de: Hebelgesetz, en: Law of the lever}}
  triangle: {equation: A = l*h/2, name: {de: Fläche eines Dreiecks, en: Area of a triangle}}
  speeding-up: {equation: v = v_0 + a*t, name: {de: Beschleunigte Bewegung, en: Accelerated motion}}
  pressure: {equation: p = F/A, name: {de: Druck, en: Pressure}}
  source: {equation: U = U_0 - R_i*I, name: {de: Belastete Spannungsquelle, en: Voltage source under load}}
  perimeter: {equation: u = 2*(l + b), name: {de: Umfang eines Rechtecks, en: Perimeter of a rectangle}}
  taper: {equation: C = (D - d)/l, name: {de: Kegelverjüngung, en: Taper}}
  trapezium: {equation: A = (l_1 + l_2)/2*h, name: {de: Fläche eines Trapezes, en: Area of a trapezium}}
  current: {equation: I = U_0/(R + R_i), name: {de: Strom mit Innenwiderstand, en: Current with internal resistance}}
  expansion: {equation: l = l_0*(1 + alpha*Delta_T), name: {de: Länge nach Erwärmung, en: Length after heating}}
  circle: {equation: A = pi*d^2/4, name: {de: Fläche eines Kreises, en: Area of a circle}}
  energy: {equation: W = m*v^2/2, name: {de: Bewegungsenergie, en: Kinetic energy}}
  diagonal: {equation: e^2 = l^2 + b^2, name: {de: Diagonale eines Rechtecks, en: Diagonal of a rectangle}}
  fall: {equation: v = sqrt(2*g*h), name: {de: Freier Fall, en: Free fall}}
  pendulum: {equation: T = 2*pi*sqrt(l/g), name: {de: Fadenpendel, en: Simple pendulum}}
  ring: {equation: A = pi/4*(D^2 - d^2), name: {de: Fläche eines Kreisrings, en: Area of a ring}}
  lifting: {equation: F = m*g + m*a, name: {de: Kraft beim Anheben, en: Force when lifting}}
  divider: {equation: U_2 = U*R_2/(R_1 + R_2), name: {de: Spannungsteiler, en: Voltage divider}}
  parallel: {equation: R = R_1*R_2/(R_1 + R_2), name: {de: Parallelschaltung, en: Parallel circuit}}
  seesaw: {equation: F_1*l_1 = F_2*(l - l_1), name: {de: Drehpunkt eines Hebels, en: Pivot of a lever}}

exercises:
  - {id: series-R_1, rearrange: series, for: R_1, title: &one {de: Ein Schritt, en: One step}}
  - {id: loss-P_1, rearrange: loss, for: P_1, title: *one}
  - {id: ohm-I, rearrange: ohm, for: I, title: *one}
  - {id: speed-s, rearrange: speed, for: s, title: *one}
  - {id: rim-n, rearrange: rim, for: n, title: *one}
  - {id: lever-l_2, rearrange: lever, for: l_2, title: *one}

  - {id: triangle-h, rearrange: triangle, for: h, title: &two {de: Zwei Schritte, en: Two steps}}
  - {id: speeding-up-t, rearrange: speeding-up, for: t, title: *two}
  - {id: taper-D, rearrange: taper, for: D, title: *two}

  - {id: loss-P_2, rearrange: loss, for: P_2, title: &minus {de: Ein Minus davor, en: A minus in front}}
  - {id: source-I, rearrange: source, for: I, title: *minus}
  - {id: taper-d, rearrange: taper, for: d, title: *minus}

  - {id: speed-t, rearrange: speed, for: t, title: &below {de: Im Nenner, en: In the denominator}}
  - {id: pressure-A, rearrange: pressure, for: A, title: *below}
  - {id: taper-l, rearrange: taper, for: l, title: *below}

  - {id: perimeter-b, rearrange: perimeter, for: b, title: &brackets {de: Klammern, en: Brackets}}
  - {id: expansion-l_0, rearrange: expansion, for: l_0, title: *brackets}
  - {id: trapezium-l_1, rearrange: trapezium, for: l_1, title: *brackets}
  - {id: current-R, rearrange: current, for: R, title: *brackets}
  - {id: expansion-Delta_T, rearrange: expansion, for: Delta_T, title: *brackets}

  - {id: circle-d, rearrange: circle, for: d, title: &roots {de: Quadrate und Wurzeln, en: Squares and roots}}
  - {id: energy-v, rearrange: energy, for: v, title: *roots}
  - {id: diagonal-b, rearrange: diagonal, for: b, title: *roots}
  - {id: fall-h, rearrange: fall, for: h, title: *roots}
  - {id: pendulum-l, rearrange: pendulum, for: l, title: *roots}
  - {id: ring-d, rearrange: ring, for: d, title: *roots}

  - {id: lifting-m, rearrange: lifting, for: m, title: &twice {de: Ausklammern, en: Factoring out}}
  - {id: seesaw-l_1, rearrange: seesaw, for: l_1, title: *twice}
  - {id: divider-R_2, rearrange: divider, for: R_2, title: *twice}
  - {id: parallel-R_1, rearrange: parallel, for: R_1, title: *twice}
