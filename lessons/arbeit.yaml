format: 1
title: {de: Arbeit und Leistung, en: Work and power}
order: 130

symbols:
  W: {name: {de: Arbeit, en: work}, unit: J}
  W_p: {name: {de: Lageenergie, en: potential energy}, unit: J}
  W_k: {name: {de: Bewegungsenergie, en: kinetic energy}, unit: J}
  W_F: {name: {de: Spannenergie der Feder, en: energy in the spring}, unit: J}
  W_r: {name: {de: Rotationsenergie, en: rotational energy}, unit: J}
  P: {name: {de: abgegebene Leistung, en: output power}, unit: kW}
  P_zu: {name: {de: zugeführte Leistung, en: input power}, unit: kW}
  P_v: {name: {de: Verlustleistung, en: power loss}, unit: kW}
  eta: {name: {de: Wirkungsgrad, en: efficiency}, unit: "1", to: 1}
  eta_1: {name: {de: erster Teilwirkungsgrad, en: efficiency of the first stage}, unit: "1", to: 1}
  eta_2: {name: {de: zweiter Teilwirkungsgrad, en: efficiency of the second stage}, unit: "1", to: 1}
  F: {name: {de: Kraft, en: force}, unit: N}
  s: {name: {de: Weg, en: distance}, unit: m}
  h: {name: {de: Hubhöhe, en: height of the lift}, unit: m}
  t: {name: {de: Zeit, en: time}, unit: s}
  v: {name: {de: Geschwindigkeit, en: speed}, unit: m/s}
  m: {name: {de: Masse, en: mass}, unit: kg}
  g: {name: {de: Fallbeschleunigung, en: acceleration of gravity}, unit: m/s², value: 9.81}
  R: {name: {de: Federrate, en: spring rate}, unit: N/mm}
  s_F: {name: {de: Federweg, en: travel of the spring}, unit: mm}
  M: {name: {de: Drehmoment, en: torque}, unit: Nm}
  n: {name: {de: Drehzahl, en: rotational speed}, unit: 1/min}
  omega: {name: {de: Winkelgeschwindigkeit, en: angular speed}, unit: 1/s}
  J: {name: {de: Massenträgheitsmoment, en: moment of inertia}, unit: kg·m²}
  d: {name: {de: Durchmesser, en: diameter}, unit: mm}
  Q: {name: {de: Volumenstrom, en: flow rate}, unit: l/min}
  rho: {name: {de: Dichte, en: density}, unit: kg/dm³}

choices:
  job:
    name: {de: Vorgang, en: job}
    options:
      lifting: {de: gleichförmiges Heben, en: steady lifting}
      buffering: {de: Aufprall auf eine Feder, en: running into a spring}

formulas:
  work:
    equation: W = F*s
    name: {de: Mechanische Arbeit, en: Mechanical work}
  lifting_work:
    equation: W = F*h
    when: &lifting {job: lifting}
    name: {de: Hubarbeit, en: Work of lifting}
  lifting_force:
    equation: F = m*g
    when: *lifting
    name: {de: Hubkraft, en: Force to lift a load}
  lifting_speed:
    equation: v = h/t
    when: *lifting
    name: {de: Hubgeschwindigkeit, en: Speed of lifting}
  potential:
    equation: W_p = m*g*h
    name: {de: Lageenergie, en: Potential energy}
  kinetic:
    equation: W_k = m*v^2/2
    name: {de: Bewegungsenergie, en: Kinetic energy}
  spring:
    equation: W_F = R*s_F^2/2
    name: {de: Spannenergie einer Feder, en: Energy in a spring}
  buffer:
    equation: W_F = W_k
    when: &buffering {job: buffering}
    name: {de: Energieerhaltung am Federpuffer, en: Conservation of energy at a spring buffer}
  rotational:
    equation: W_r = J*omega^2/2
    name: {de: Rotationsenergie, en: Rotational energy}
  disc:
    equation: J = m*d^2/8
    name: {de: Massenträgheitsmoment einer Vollscheibe, en: Moment of inertia of a solid disc}
  angular_speed:
    equation: omega = 2*pi*n
    name: {de: Winkelgeschwindigkeit, en: Angular speed}
  power:
    equation: P = W/t
    name: {de: Leistung, en: Power}
  linear_power:
    equation: P = F*v
    name: {de: Leistung bei geradliniger Bewegung, en: Power in a straight motion}
  lifting_power:
    equation: P = m*g*h/t
    when: *lifting
    name: {de: Hubleistung, en: Power to lift a load}
  rotary_power:
    equation: P = 2*pi*n*M
    name: {de: Leistung bei Drehbewegung, en: Power in a rotation}
  rotary_power_in_kw:
    equation: P = M*n/9550
    units: {P: kW, M: Nm, n: 1/min}
    name: {de: Leistung bei Drehbewegung als Zahlenwertgleichung, en: Power in a rotation in fixed units}
  pump_power:
    equation: P = Q*rho*g*h
    name: {de: Förderleistung einer Pumpe, en: Power to lift a liquid}
  efficiency:
    equation: eta = P/P_zu
    name: {de: Wirkungsgrad, en: Efficiency}
  overall_efficiency:
    equation: eta = eta_1*eta_2
    name: {de: Gesamtwirkungsgrad, en: Overall efficiency}
  loss:
    equation: P_v = P_zu - P
    name: {de: Verlustleistung, en: Power loss}

exercises:
  - id: hoist
    title: {de: Hallenkran, en: Workshop crane}
    text:
      de: Ein Kran hebt {m} in {t} um {h}. Sein Motor hat den Wirkungsgrad {eta_1}, sein Getriebe {eta_2}.
      en: A crane lifts {m} by {h} in {t}. Its motor has an efficiency of {eta_1}, and its gearbox one of {eta_2}.
    choices: *lifting
    use:
      [lifting_force, lifting_work, lifting_speed, lifting_power, power, linear_power, efficiency, overall_efficiency]
    given:
      m: {from: 800 kg, to: 2500 kg, step: 100 kg, default: 1600 kg}
      h: {from: 3 m, to: 6 m, step: 0.5 m, default: 4.5 m}
      t: {from: 20 s, to: 40 s, step: 5 s, default: 30 s}
      eta_1: [0.86, 0.82, 0.88]
      eta_2: [0.9, 0.85, 0.92]
    find:
      - symbol: P
        text: {de: "Wie groß ist die Hubleistung?", en: "What power goes into lifting?"}
        answer: {de: "Die Hubleistung beträgt {P}.", en: "Lifting takes {P}."}
      - symbol: P_zu
        text: {de: "Welche Leistung nimmt der Motor auf?", en: "What power does the motor draw?"}
        answer: {de: "Der Motor nimmt {P_zu} auf.", en: "The motor draws {P_zu}."}

  - id: motor
    title: {de: Typenschild, en: Rating plate}
    text:
      de: Ein Motor gibt bei {n} eine Leistung von {P} ab. Sein Wirkungsgrad ist {eta}.
      en: A motor delivers {P} at {n}. Its efficiency is {eta}.
    use: [rotary_power, rotary_power_in_kw, efficiency, loss]
    given:
      P: [5.5 kW, 3 kW, 4 kW, 7.5 kW, 11 kW]
      n: [1450 1/min, 960 1/min, 2920 1/min]
      eta: [0.88, 0.86, 0.9]
    find:
      - symbol: M
        text: {de: "Welches Drehmoment gibt er ab?", en: "What torque does it deliver?"}
        answer: {de: "Er gibt {M} ab.", en: "It delivers {M}."}
      - symbol: P_v
        text: {de: "Wie viel Leistung geht als Wärme verloren?", en: "How much power is lost as heat?"}
        answer: {de: "Es gehen {P_v} verloren.", en: "The loss is {P_v}."}

  - id: buffer
    title: {de: Federpuffer, en: Spring buffer}
    text:
      de: Ein Wagen von {m} rollt mit {v} gegen einen Puffer. Dessen Feder hat die Federrate {R} und ist entspannt.
      en: A trolley of {m} rolls into a buffer at {v}. The buffer's spring has a rate of {R} and no preload.
    choices: *buffering
    use: [kinetic, spring, buffer]
    given:
      m: {from: 200 kg, to: 600 kg, step: 50 kg, default: 450 kg}
      v: {from: 0.5 m/s, to: 1.2 m/s, step: 0.1 m/s, default: 0.8 m/s}
      R: [60 N/mm, 40 N/mm, 80 N/mm, 100 N/mm]
    find:
      - symbol: W_k
        text: {de: "Welche Bewegungsenergie hat der Wagen?", en: "What is the trolley's kinetic energy?"}
        answer: {de: "Seine Bewegungsenergie beträgt {W_k}.", en: "Its kinetic energy is {W_k}."}
      - symbol: s_F
        text: {de: "Wie weit wird die Feder zusammengedrückt?", en: "How far is the spring compressed?"}
        answer: {de: "Die Feder wird um {s_F} zusammengedrückt.", en: "The spring is compressed by {s_F}."}

  - id: pump
    title: {de: Kühlwasserpumpe, en: Cooling water pump}
    text:
      de: >-
        Eine Pumpe fördert Wasser der Dichte {rho} in einen {h} höher liegenden Behälter. Sie nimmt {P_zu} auf, der
        Wirkungsgrad der Anlage ist {eta}.
      en: >-
        A pump lifts water with a density of {rho} into a tank {h} higher up. It draws {P_zu}, and the efficiency of
        the system is {eta}.
    use: [pump_power, efficiency]
    given:
      rho: 1 kg/dm³
      h: {from: 8 m, to: 24 m, step: 2 m, default: 14 m}
      P_zu: [1.5 kW, 1.1 kW, 2.2 kW, 3 kW]
      eta: [0.6, 0.55, 0.65, 0.7]
    find:
      - symbol: Q
        text: {de: "Welchen Volumenstrom fördert sie?", en: "What flow does it deliver?"}
        answer: {de: "Sie fördert {Q}.", en: "It delivers {Q}."}

  - id: flywheel
    title: {de: Schwungrad, en: Flywheel}
    text:
      de: Das Schwungrad einer Presse ist eine Vollscheibe mit {m} Masse und {d} Durchmesser. Es dreht sich mit {n}.
      en: The flywheel of a press is a solid disc with a mass of {m} and a diameter of {d}. It turns at {n}.
    use: [disc, angular_speed, rotational]
    given:
      m: {from: 200 kg, to: 400 kg, step: 20 kg, default: 320 kg}
      d: {from: 700 mm, to: 900 mm, step: 50 mm, default: 800 mm}
      n: {from: 200 1/min, to: 400 1/min, step: 20 1/min, default: 280 1/min}
    find:
      - symbol: J
        text: {de: "Wie groß ist sein Massenträgheitsmoment?", en: "What is its moment of inertia?"}
        answer: {de: "Das Massenträgheitsmoment beträgt {J}.", en: "The moment of inertia is {J}."}
      - symbol: W_r
        unit: kJ
        text: {de: "Wie viel Energie speichert es?", en: "How much energy does it store?"}
        answer: {de: "Es speichert {W_r}.", en: "It stores {W_r}."}
