format: 1
title: {de: Wärme, en: Heat}
order: 180
note:
  de: In den Gasgesetzen stehen absolute Drücke und Temperaturen in Kelvin. Die Stoffwerte sind Richtwerte bei 20 °C.
  en: The gas laws take absolute pressures, and temperatures in kelvin. The tables hold typical values at 20 °C.

symbols:
  theta_1: {name: {de: erste Temperatur, en: first temperature}, unit: °C, difference: false}
  theta_2: {name: {de: zweite Temperatur, en: second temperature}, unit: °C, difference: false}
  theta_M: {name: {de: Mischungstemperatur, en: temperature of the mixture}, unit: °C, difference: false}
  Delta_theta: {name: {de: Temperaturunterschied, en: difference in temperature}, unit: K}
  T: {name: {de: absolute Temperatur, en: absolute temperature}, unit: K}
  T_1: {name: {de: Temperatur vorher, en: temperature before}, unit: K}
  T_2: {name: {de: Temperatur nachher, en: temperature after}, unit: K}
  l_1: {name: {de: Maß vor dem Erwärmen, en: size before heating}, unit: mm}
  l_2: {name: {de: Maß nach dem Erwärmen, en: size after heating}, unit: mm}
  Delta_l: {name: {de: Längenänderung, en: change in length}, unit: mm}
  l: {name: {de: Werkstücklänge, en: length of the casting}, unit: mm}
  l_M: {name: {de: Modelllänge, en: length of the pattern}, unit: mm}
  S: {name: {de: Schwindmaß, en: shrinkage}, unit: "%"}
  alpha: {name: {de: Längenausdehnungskoeffizient, en: coefficient of linear expansion}, unit: 1/K}
  gamma: {name: {de: Volumenausdehnungskoeffizient, en: coefficient of volume expansion}, unit: 1/K}
  V: {name: {de: Volumen, en: volume}, unit: l}
  V_1: {name: {de: Volumen vorher, en: volume before}, unit: l}
  V_2: {name: {de: Volumen nachher, en: volume after}, unit: l}
  Delta_V: {name: {de: Volumenänderung, en: change in volume}, unit: l}
  p: {name: {de: absoluter Druck, en: absolute pressure}, unit: bar}
  p_1: {name: {de: absoluter Druck vorher, en: absolute pressure before}, unit: bar}
  p_2: {name: {de: absoluter Druck nachher, en: absolute pressure after}, unit: bar}
  R_s: {name: {de: spezifische Gaskonstante, en: specific gas constant}, unit: J/(kg·K)}
  m: {name: {de: Masse, en: mass}, unit: kg}
  m_1: {name: {de: erste Masse, en: first mass}, unit: kg}
  m_2: {name: {de: zweite Masse, en: second mass}, unit: kg}
  m_B: {name: {de: Masse des Brennstoffs, en: mass of the fuel}, unit: kg}
  c: {name: {de: spezifische Wärmekapazität, en: specific heat capacity}, unit: kJ/(kg·K)}
  c_1: {name: {de: spezifische Wärmekapazität der ersten Masse, en: specific heat of the first mass}, unit: kJ/(kg·K)}
  c_2: {name: {de: spezifische Wärmekapazität der zweiten Masse, en: specific heat of the second mass}, unit: kJ/(kg·K)}
  Q: {name: {de: Wärmemenge, en: heat}, unit: kJ}
  Q_s: {name: {de: Schmelzwärme, en: heat to melt}, unit: kJ}
  q: {name: {de: spezifische Schmelzwärme, en: specific heat of fusion}, unit: kJ/kg}
  H_u: {name: {de: Heizwert, en: net calorific value}, unit: MJ/kg}
  P: {name: {de: Heizleistung, en: heating power}, unit: kW}
  t: {name: {de: Zeit, en: time}, unit: min}
  eta: {name: {de: Wirkungsgrad, en: efficiency}, unit: "1", to: 1}
  Phi: {name: {de: Wärmestrom, en: heat flow}, unit: W}
  lambda: {name: {de: Wärmeleitfähigkeit, en: thermal conductivity}, unit: W/(m·K)}
  U: {name: {de: Wärmedurchgangskoeffizient, en: thermal transmittance}, unit: W/(m²·K)}
  A: {name: {de: Fläche, en: area}, unit: m²}
  s: {name: {de: Wanddicke, en: thickness of the wall}, unit: mm}

choices:
  material:
    name: {de: Werkstoff, en: material}
    options:
      steel: {de: Stahl, en: steel}
      aluminium: {de: Aluminium, en: aluminium}
      copper: {de: Kupfer, en: copper}
  change:
    name: {de: Zustandsänderung, en: change of state}
    options:
      isothermal: {de: bei gleicher Temperatur, en: at constant temperature}
      isochoric: {de: bei gleichem Volumen, en: at constant volume}
      isobaric: {de: bei gleichem Druck, en: at constant pressure}

formulas:
  difference:
    equation: Delta_theta = theta_2 - theta_1
    name: {de: Temperaturunterschied, en: Difference in temperature}
  expansion:
    equation: Delta_l = alpha*l_1*Delta_theta
    name: {de: Längenänderung, en: Linear expansion}
  heated_length:
    equation: l_2 = l_1*(1 + alpha*Delta_theta)
    name: {de: Länge nach dem Erwärmen, en: Length after heating}
  volume_expansion:
    equation: Delta_V = gamma*V_1*Delta_theta
    name: {de: Volumenänderung, en: Volume expansion}
  shrinkage:
    equation: l_M = l/(1 - S)
    name: {de: Modelllänge bei Schwindung, en: Length of a pattern with shrinkage}
  heat:
    equation: Q = c*m*Delta_theta
    name: {de: Wärmemenge beim Erwärmen, en: Heat to warm a body}
  melting:
    equation: Q_s = q*m
    name: {de: Schmelzwärme, en: Heat to melt a body}
  combustion:
    equation: Q = H_u*m_B*eta
    name: {de: Nutzwärme einer Verbrennung, en: Useful heat from a fuel}
  heater:
    equation: Q = P*t*eta
    name: {de: Nutzwärme einer Heizung, en: Useful heat from a heater}
  mixing:
    equation: theta_M = (m_1*c_1*theta_1 + m_2*c_2*theta_2)/(m_1*c_1 + m_2*c_2)
    name: {de: Mischungstemperatur, en: Temperature of a mixture}
  conduction:
    equation: Phi = lambda*A*Delta_theta/s
    name: {de: Wärmeleitung, en: Conduction of heat}
  transmission:
    equation: Phi = U*A*Delta_theta
    name: {de: Wärmedurchgang, en: Transmission of heat}
  gas_law:
    equation: p_1*V_1/T_1 = p_2*V_2/T_2
    name: {de: Allgemeine Gasgleichung, en: Combined gas law}
  isothermal:
    equation: p_1*V_1 = p_2*V_2
    when: {change: isothermal}
    name: {de: Gesetz von Boyle und Mariotte, en: Boyle's law}
  isochoric:
    equation: p_1/T_1 = p_2/T_2
    when: {change: isochoric}
    name: {de: Gas bei gleichem Volumen, en: Gas at constant volume}
  isobaric:
    equation: V_1/T_1 = V_2/T_2
    when: {change: isobaric}
    name: {de: Gas bei gleichem Druck, en: Gas at constant pressure}
  ideal_gas:
    equation: p*V = m*R_s*T
    name: {de: Zustandsgleichung idealer Gase, en: Ideal gas law}

tables:
  alpha:
    name: {de: Längenausdehnungskoeffizient, en: Coefficient of linear expansion}
    by: material
    values: {steel: 0.000012, aluminium: 0.000024, copper: 0.000017}
  c:
    name: {de: Spezifische Wärmekapazität, en: Specific heat capacity}
    by: material
    values: {steel: 0.49, aluminium: 0.9, copper: 0.39}

exercises:
  - id: pipe
    title: {de: Rohrleitung, en: Pipeline}
    text:
      de: Eine Leitung aus {material} ist bei {theta_1} genau {l_1} lang. Im Betrieb erwärmt sie sich auf {theta_2}.
      en: A pipe of {material} is exactly {l_1} long at {theta_1}. In service it warms up to {theta_2}.
    choices: {material: [steel, copper, aluminium]}
    use: [difference, expansion]
    given:
      l_1: {from: 8 m, to: 30 m, step: 2 m, default: 18 m}
      theta_1: [15 °C, 10 °C, 20 °C]
      theta_2: {from: 60 °C, to: 110 °C, step: 10 °C, default: 90 °C}
    find:
      - symbol: Delta_l
        text: {de: "Um wie viel wird sie länger?", en: "By how much does it grow?"}
        answer: {de: "Sie wird um {Delta_l} länger.", en: "It grows by {Delta_l}."}

  - id: shrink-fit
    title: {de: Schrumpfring, en: Shrink fit}
    text:
      de: Die Bohrung eines Rings aus {material} misst {l_1} bei {theta_1}. Zum Fügen muss sie {Delta_l} weiter werden.
      en: The bore of a ring of {material} measures {l_1} at {theta_1}. To be fitted, it must widen by {Delta_l}.
    choices: {material: steel}
    use: [difference, expansion]
    given:
      l_1: {from: 80 mm, to: 140 mm, step: 10 mm, default: 120 mm}
      Delta_l: {from: 0.12 mm, to: 0.22 mm, step: 0.02 mm, default: 0.18 mm}
      theta_1: [20 °C, 18 °C, 22 °C]
    find:
      - symbol: theta_2
        text: {de: "Auf welche Temperatur musst du ihn erwärmen?", en: "To what temperature must you heat it?"}
        answer: {de: "Du musst ihn auf {theta_2} erwärmen.", en: "You must heat it to {theta_2}."}

  - id: oven
    title: {de: Wärmeofen, en: Oven}
    text:
      de: >-
        Ein Ofen mit {P} Heizleistung und dem Wirkungsgrad {eta} erwärmt {m} {material} von {theta_1} auf {theta_2}.
      en: An oven with a power of {P} and an efficiency of {eta} heats {m} of {material} from {theta_1} to {theta_2}.
    choices: {material: [steel, aluminium]}
    use: [difference, heat, heater]
    given:
      P: [6 kW, 4.5 kW, 9 kW]
      eta: [0.6, 0.55, 0.7]
      m: {from: 30 kg, to: 80 kg, step: 5 kg, default: 45 kg}
      theta_1: 20 °C
      theta_2: {from: 160 °C, to: 260 °C, step: 20 °C, default: 220 °C}
    find:
      - symbol: Q
        text: {de: "Welche Wärmemenge nehmen die Teile auf?", en: "How much heat do the parts take up?"}
        answer: {de: "Sie nehmen {Q} auf.", en: "They take up {Q}."}
      - symbol: t
        text: {de: "Wie lange dauert das?", en: "How long does that take?"}
        answer: {de: "Es dauert {t}.", en: "It takes {t}."}

  - id: quench
    title: {de: Abschrecken, en: Quenching}
    text:
      de: >-
        Ein Stahlteil von {m_1} und {theta_1} wird in {m_2} Öl von {theta_2} abgeschreckt. Rechne für den Stahl mit
        {c_1} und für das Öl mit {c_2}. Es geht keine Wärme verloren.
      en: >-
        A steel part of {m_1} at {theta_1} is quenched in {m_2} of oil at {theta_2}. Take {c_1} for the steel and
        {c_2} for the oil. No heat is lost.
    use: [mixing]
    given:
      m_1: {from: 3 kg, to: 8 kg, step: 1 kg, default: 6 kg}
      theta_1: [840 °C, 820 °C, 860 °C]
      c_1: 0.65 kJ/(kg·K)
      m_2: {from: 60 kg, to: 100 kg, step: 10 kg, default: 80 kg}
      theta_2: [40 °C, 30 °C, 50 °C]
      c_2: 1.9 kJ/(kg·K)
    find:
      - symbol: theta_M
        text: {de: "Welche Temperatur stellt sich ein?", en: "At what temperature do they settle?"}
        answer: {de: "Stahl und Öl haben danach {theta_M}.", en: "Steel and oil end up at {theta_M}."}

  - id: gas-bottle
    title: {de: Gasflasche, en: Gas cylinder}
    text:
      de: In einer Gasflasche herrscht bei {T_1} ein absoluter Druck von {p_1}. Die Sonne erwärmt sie auf {T_2}.
      en: At {T_1}, the absolute pressure in a gas cylinder is {p_1}. The sun warms it to {T_2}.
    choices: {change: isochoric}
    use: [isochoric]
    given:
      T_1: [15 °C, 5 °C, 10 °C, 20 °C]
      p_1: {from: 120 bar, to: 200 bar, step: 10 bar, default: 180 bar}
      T_2: [50 °C, 40 °C, 45 °C, 55 °C]
    find:
      - symbol: p_2
        text: {de: "Auf welchen Wert steigt der Druck?", en: "To what does the pressure rise?"}
        answer: {de: "Der absolute Druck steigt auf {p_2}.", en: "The absolute pressure rises to {p_2}."}
