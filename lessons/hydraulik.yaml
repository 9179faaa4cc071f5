format: 1
title: {de: Hydraulik und Pneumatik, en: Hydraulics and pneumatics}
order: 170

symbols:
  p_e: {name: {de: Überdruck, en: gauge pressure}, unit: bar}
  p_abs: {name: {de: absoluter Druck, en: absolute pressure}, unit: bar}
  p_amb: {name: {de: Luftdruck, en: atmospheric pressure}, unit: bar, value: 1}
  p_1: {name: {de: Druck am ersten Kolben, en: pressure on the first piston}, unit: bar}
  p_2: {name: {de: Druck am zweiten Kolben, en: pressure on the second piston}, unit: bar}
  F: {name: {de: Kraft, en: force}, unit: N}
  F_R: {name: {de: Rückzugskraft, en: force on the return stroke}, unit: N}
  F_A: {name: {de: Auftriebskraft, en: buoyancy}, unit: N}
  F_1: {name: {de: Kraft am ersten Kolben, en: force on the first piston}, unit: N}
  F_2: {name: {de: Kraft am zweiten Kolben, en: force on the second piston}, unit: N}
  A: {name: {de: Kolbenfläche, en: area of the piston}, unit: cm²}
  A_R: {name: {de: Kolbenringfläche, en: area on the rod side}, unit: cm²}
  A_1: {name: {de: erste Fläche, en: first area}, unit: cm²}
  A_2: {name: {de: zweite Fläche, en: second area}, unit: cm²}
  D: {name: {de: Kolbendurchmesser, en: diameter of the piston}, unit: mm}
  d: {name: {de: Durchmesser der Kolbenstange, en: diameter of the rod}, unit: mm}
  d_1: {name: {de: Durchmesser des ersten Kolbens, en: diameter of the first piston}, unit: mm}
  d_2: {name: {de: Durchmesser des zweiten Kolbens, en: diameter of the second piston}, unit: mm}
  d_i: {name: {de: Innendurchmesser der Leitung, en: bore of the pipe}, unit: mm}
  s: {name: {de: Hub, en: stroke}, unit: mm}
  s_1: {name: {de: Weg des ersten Kolbens, en: travel of the first piston}, unit: mm}
  s_2: {name: {de: Weg des zweiten Kolbens, en: travel of the second piston}, unit: mm}
  h: {name: {de: Flüssigkeitstiefe, en: depth of the liquid}, unit: m}
  t: {name: {de: Zeit für einen Hub, en: time for one stroke}, unit: s}
  v: {name: {de: Kolbengeschwindigkeit, en: speed of the piston}, unit: m/min}
  v_L: {name: {de: Strömungsgeschwindigkeit in der Leitung, en: speed of flow in the pipe}, unit: m/s}
  v_1: {name: {de: Geschwindigkeit im ersten Querschnitt, en: speed in the first section}, unit: m/s}
  v_2: {name: {de: Geschwindigkeit im zweiten Querschnitt, en: speed in the second section}, unit: m/s}
  Q: {name: {de: Volumenstrom, en: flow rate}, unit: l/min}
  V: {name: {de: verdrängtes Volumen, en: displaced volume}, unit: dm³}
  V_g: {name: {de: Fördervolumen je Umdrehung, en: displacement per revolution}, unit: cm³}
  n: {name: {de: Drehzahl der Pumpe, en: speed of the pump}, unit: 1/min}
  n_H: {name: {de: Hubzahl, en: rate of cycles}, unit: 1/min}
  P: {name: {de: hydraulische Leistung, en: hydraulic power}, unit: kW}
  P_zu: {name: {de: Antriebsleistung, en: drive power}, unit: kW}
  eta: {name: {de: Wirkungsgrad, en: efficiency}, unit: "1", to: 1}
  eta_v: {name: {de: volumetrischer Wirkungsgrad, en: volumetric efficiency}, unit: "1", to: 1}
  rho: {name: {de: Dichte der Flüssigkeit, en: density of the liquid}, unit: kg/dm³}
  g: {name: {de: Fallbeschleunigung, en: acceleration of gravity}, unit: m/s², value: 9.81}

choices:
  device:
    name: {de: Gerät, en: device}
    options:
      hydraulic: {de: Hydraulikzylinder, en: hydraulic cylinder}
      single: {de: einfachwirkender Druckluftzylinder, en: single-acting air cylinder}
      double: {de: doppeltwirkender Druckluftzylinder, en: double-acting air cylinder}
      press: {de: hydraulische Presse, en: hydraulic press}
      intensifier: {de: Druckübersetzer, en: pressure intensifier}

formulas:
  piston_force:
    equation: F = p_e*A*eta
    name: {de: Kolbenkraft beim Ausfahren, en: Force of a piston on the outward stroke}
  return_force:
    like: piston_force
    rename: {F: F_R, A: A_R}
    name: {de: Kolbenkraft beim Einfahren, en: Force of a piston on the return stroke}
  piston_area:
    equation: A = pi*D^2/4
    name: {de: Kolbenfläche, en: Area of a piston}
  rod_side_area:
    equation: A_R = pi*(D^2 - d^2)/4
    name: {de: Kolbenringfläche, en: Area on the rod side}
  gauge_pressure:
    equation: p_e = p_abs - p_amb
    name: {de: Überdruck, en: Gauge pressure}
  hydrostatic:
    equation: p_e = rho*g*h
    name: {de: Schweredruck, en: Hydrostatic pressure}
  buoyancy:
    equation: F_A = rho*g*V
    name: {de: Auftrieb, en: Buoyancy}
  press_pressure:
    equation: p_e = F_1/A_1
    when: &press {device: press}
    name: {de: Druck unter einem Kolben, en: Pressure under a piston}
  first_area:
    equation: A_1 = pi*d_1^2/4
    name: {de: Fläche des ersten Kolbens, en: Area of the first piston}
  second_area:
    equation: A_2 = pi*d_2^2/4
    name: {de: Fläche des zweiten Kolbens, en: Area of the second piston}
  press_areas:
    equation: F_1/A_1 = F_2/A_2
    when: *press
    name: {de: Kräfte und Flächen an der hydraulischen Presse, en: Forces and areas of a hydraulic press}
  press_diameters:
    equation: F_2/F_1 = d_2^2/d_1^2
    when: *press
    name: {de: Kräfte und Durchmesser an der hydraulischen Presse, en: Forces and diameters of a hydraulic press}
  press_travel:
    equation: F_1*s_1 = F_2*s_2
    when: *press
    name: {de: Kräfte und Wege an der hydraulischen Presse, en: Forces and travels of a hydraulic press}
  intensifier:
    equation: p_2 = p_1*A_1*eta/A_2
    when: {device: intensifier}
    name: {de: Druckübersetzer, en: Pressure intensifier}
  piston_speed:
    equation: v = Q/A
    when: &hydraulic {device: hydraulic}
    name: {de: Kolbengeschwindigkeit, en: Speed of a piston}
  stroke_time:
    equation: t = s/v
    name: {de: Hubzeit, en: Time for a stroke}
  pipe_flow:
    equation: Q = pi*d_i^2/4*v_L
    name: {de: Volumenstrom in einer Leitung, en: Flow in a pipe}
  continuity:
    equation: A_1*v_1 = A_2*v_2
    name: {de: Kontinuitätsgleichung, en: Equation of continuity}
  pump_flow:
    equation: Q = V_g*n*eta_v
    name: {de: Förderstrom einer Pumpe, en: Delivery of a pump}
  power:
    equation: P = Q*p_e
    name: {de: Hydraulische Leistung, en: Hydraulic power}
  power_in_kw:
    equation: P = Q*p_e/600
    units: {P: kW, Q: l/min, p_e: bar}
    name: {de: Hydraulische Leistung als Zahlenwertgleichung, en: Hydraulic power in fixed units}
  drive_power:
    equation: P_zu = P/eta
    name: {de: Antriebsleistung einer Pumpe, en: Drive power of a pump}
  air_single:
    equation: Q = A*s*n_H*(p_e + p_amb)/p_amb
    when: {device: single}
    name: {de: Luftverbrauch eines einfachwirkenden Zylinders, en: Air consumption of a single-acting cylinder}
  air_double:
    equation: Q = 2*A*s*n_H*(p_e + p_amb)/p_amb
    when: {device: double}
    name:
      de: Ungefährer Luftverbrauch eines doppeltwirkenden Zylinders
      en: Approximate air consumption of a double-acting cylinder

exercises:
  - id: clamp
    title: {de: Spannzylinder, en: Clamping cylinder}
    text:
      de: Ein Druckluftzylinder soll bei {p_e} Überdruck mit {F} spannen. Sein Wirkungsgrad ist {eta}.
      en: An air cylinder is to clamp with {F} at a gauge pressure of {p_e}. Its efficiency is {eta}.
    use: [piston_force, piston_area]
    given:
      F: {from: 800 N, to: 4000 N, step: 200 N, default: 2400 N}
      p_e: [6 bar, 5 bar, 7 bar, 8 bar]
      eta: [0.88, 0.85, 0.9]
    find:
      - symbol: A
        text: {de: "Welche Kolbenfläche braucht er?", en: "What piston area does it need?"}
        answer: {de: "Er braucht {A} Kolbenfläche.", en: "It needs a piston area of {A}."}
      - symbol: D
        text: {de: "Welchen Durchmesser hat ein solcher Kolben?", en: "What is the diameter of such a piston?"}
        answer: {de: "Der Kolben hat {D} Durchmesser.", en: "The piston has a diameter of {D}."}

  - id: jack
    title: {de: Hydraulischer Heber, en: Hydraulic jack}
    text:
      de: >-
        Der Pumpenkolben eines Hebers hat {d_1} Durchmesser, der Hubkolben {d_2}. Auf dem Hubkolben lasten {F_2}. Ein
        Pumpenhub ist {s_1} lang. Reibung zählt nicht.
      en: >-
        The pump piston of a jack has a diameter of {d_1}, and the ram one of {d_2}. The ram carries {F_2}. A stroke of
        the pump is {s_1} long. Leave friction out.
    choices: *press
    use: [press_pressure, first_area, second_area, press_areas, press_diameters, press_travel]
    given:
      d_1: [12 mm, 10 mm, 14 mm, 16 mm]
      d_2: [60 mm, 50 mm, 70 mm, 80 mm]
      F_2: {from: 10 kN, to: 30 kN, step: 2 kN, default: 18 kN}
      s_1: [30 mm, 25 mm, 40 mm]
    find:
      - symbol: F_1
        text: {de: "Welche Kraft braucht der Pumpenkolben?", en: "What force does the pump piston need?"}
        answer: {de: "Der Pumpenkolben braucht {F_1}.", en: "The pump piston needs {F_1}."}
      - symbol: s_2
        text: {de: "Wie weit steigt die Last bei einem Hub?", en: "How far does one stroke lift the load?"}
        answer: {de: "Die Last steigt um {s_2}.", en: "The load rises by {s_2}."}

  - id: feed-cylinder
    title: {de: Vorschubzylinder, en: Feed cylinder}
    text:
      de: In einen Zylinder mit {D} Kolbendurchmesser und {s} Hub fließen {Q}. In der Leitung sind {v_L} erlaubt.
      en: A flow of {Q} enters a cylinder with a piston of {D} and a stroke of {s}. In the pipe, {v_L} is allowed.
    choices: *hydraulic
    use: [piston_area, piston_speed, stroke_time, pipe_flow]
    given:
      D: [63 mm, 50 mm, 80 mm, 100 mm]
      s: [400 mm, 250 mm, 320 mm, 500 mm]
      Q: {from: 12 l/min, to: 32 l/min, step: 4 l/min, default: 20 l/min}
      v_L: [4 m/s, 3 m/s, 5 m/s]
    find:
      - symbol: v
        text: {de: "Wie schnell fährt der Kolben aus?", en: "How fast does the piston move out?"}
        answer: {de: "Der Kolben fährt mit {v} aus.", en: "The piston moves out at {v}."}
      - symbol: t
        text: {de: "Wie lange dauert ein Hub?", en: "How long does a stroke take?"}
        answer: {de: "Ein Hub dauert {t}.", en: "A stroke takes {t}."}
      - symbol: d_i
        text: {de: "Welchen Innendurchmesser braucht die Leitung?", en: "What bore does the pipe need?"}
        answer: {de: "Die Leitung braucht mindestens {d_i}.", en: "The pipe needs a bore of at least {d_i}."}

  - id: gear-pump
    title: {de: Zahnradpumpe, en: Gear pump}
    text:
      de: >-
        Eine Zahnradpumpe verdrängt {V_g} je Umdrehung und läuft mit {n} gegen {p_e} Überdruck. Ihr volumetrischer
        Wirkungsgrad ist {eta_v}, ihr Gesamtwirkungsgrad {eta}.
      en: >-
        A gear pump displaces {V_g} per revolution and runs at {n} against a gauge pressure of {p_e}. Its volumetric
        efficiency is {eta_v}, and its overall efficiency {eta}.
    use: [pump_flow, power, power_in_kw, drive_power]
    given:
      V_g: [16 cm³, 8 cm³, 11 cm³, 22 cm³]
      n: [1450 1/min, 960 1/min]
      p_e: {from: 80 bar, to: 180 bar, step: 20 bar, default: 120 bar}
      eta_v: [0.94, 0.92, 0.95]
      eta: [0.82, 0.8, 0.85]
    find:
      - symbol: Q
        text: {de: "Welchen Volumenstrom fördert sie?", en: "What flow does it deliver?"}
        answer: {de: "Sie fördert {Q}.", en: "It delivers {Q}."}
      - symbol: P_zu
        text: {de: "Welche Antriebsleistung braucht sie?", en: "What drive power does it need?"}
        answer: {de: "Sie braucht {P_zu}.", en: "It needs {P_zu}."}

  - id: air
    title: {de: Luftverbrauch, en: Air consumption}
    text:
      de: >-
        Ein {device} mit {D} Kolbendurchmesser und {s} Hub arbeitet bei {p_e} Überdruck mit der Hubzahl {n_H}. Die
        Kolbenstange zählt nicht.
      en: >-
        A {device} with a piston of {D} and a stroke of {s} cycles at {n_H}, at a gauge pressure of {p_e}. Leave the
        rod out.
    choices: {device: [single, double]}
    use: [piston_area, air_single, air_double]
    given:
      D: [50 mm, 32 mm, 40 mm, 63 mm]
      s: [80 mm, 40 mm, 50 mm, 100 mm]
      p_e: [6 bar, 5 bar, 7 bar]
      n_H: {from: 10 1/min, to: 40 1/min, step: 5 1/min, default: 25 1/min}
    find:
      - symbol: Q
        text: {de: "Wie viel entspannte Luft verbraucht er?", en: "How much free air does it use?"}
        answer: {de: "Er verbraucht {Q}.", en: "It uses {Q}."}
