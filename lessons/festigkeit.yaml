format: 1
title: {de: Festigkeit, en: Strength of materials}
order: 160

symbols:
  F: {name: {de: Kraft, en: force}, unit: N}
  F_m: {name: {de: Höchstkraft im Zugversuch, en: greatest force in the tensile test}, unit: kN}
  F_S: {name: {de: Schneidkraft, en: punching force}, unit: kN}
  F_K: {name: {de: Knickkraft, en: buckling load}, unit: kN}
  S: {name: {de: Querschnittsfläche, en: cross-section}, unit: mm²}
  A: {name: {de: projizierte Berührungsfläche, en: projected area of contact}, unit: mm²}
  sigma_z: {name: {de: Zugspannung, en: tensile stress}, unit: N/mm²}
  sigma_d: {name: {de: Druckspannung, en: compressive stress}, unit: N/mm²}
  sigma_b: {name: {de: Biegespannung, en: bending stress}, unit: N/mm²}
  tau_a: {name: {de: Scherspannung, en: shear stress}, unit: N/mm²}
  tau_aB: {name: {de: Scherfestigkeit, en: shear strength}, unit: N/mm²}
  tau_t: {name: {de: Torsionsspannung, en: torsional stress}, unit: N/mm²}
  p: {name: {de: Flächenpressung, en: bearing pressure}, unit: N/mm²}
  R_e: {name: {de: Streckgrenze, en: yield strength}, unit: N/mm²}
  R_m: {name: {de: Zugfestigkeit, en: tensile strength}, unit: N/mm²}
  E: {name: {de: Elastizitätsmodul, en: modulus of elasticity}, unit: N/mm²}
  nu: {name: {de: Sicherheitszahl, en: safety factor}, unit: "1"}
  epsilon: {name: {de: Dehnung, en: strain}, unit: "1"}
  Delta_l: {name: {de: Verlängerung, en: extension}, unit: mm}
  l: {name: {de: Länge, en: length}, unit: mm}
  l_K: {name: {de: freie Knicklänge, en: effective length for buckling}, unit: mm}
  d: {name: {de: Durchmesser, en: diameter}, unit: mm}
  D: {name: {de: Außendurchmesser, en: outside diameter}, unit: mm}
  b: {name: {de: Breite, en: width}, unit: mm}
  h: {name: {de: Höhe, en: height}, unit: mm}
  s: {name: {de: Blechdicke, en: thickness of the sheet}, unit: mm}
  f: {name: {de: Durchbiegung, en: deflection}, unit: mm}
  n: {name: {de: Anzahl der Scherflächen, en: number of shear planes}, integer: true}
  M_b: {name: {de: Biegemoment, en: bending moment}, unit: Nm}
  M_t: {name: {de: Torsionsmoment, en: torque}, unit: Nm}
  W: {name: {de: axiales Widerstandsmoment, en: section modulus}, unit: mm³}
  W_p: {name: {de: polares Widerstandsmoment, en: polar section modulus}, unit: mm³}
  I: {name: {de: Flächenmoment 2. Grades, en: second moment of area}, unit: mm⁴}

choices:
  section:
    name: {de: Querschnitt, en: section}
    options:
      round: {de: rund, en: round}
      tube: {de: Rohr, en: tube}
      rectangle: {de: rechteckig, en: rectangular}
  beam:
    name: {de: Träger, en: beam}
    options:
      cantilever: {de: "einseitig eingespannt, Last am Ende", en: "fixed at one end, loaded at the other"}
      supported: {de: "auf zwei Stützen, Last in der Mitte", en: "on two supports, loaded in the middle"}

formulas:
  tension:
    equation: sigma_z = F/S
    name: {de: Zugspannung, en: Tensile stress}
  compression:
    like: tension
    rename: {sigma_z: sigma_d}
    name: {de: Druckspannung, en: Compressive stress}
  tensile_strength:
    like: tension
    rename: {sigma_z: R_m, F: F_m}
    name: {de: Zugfestigkeit, en: Tensile strength}
  safety:
    equation: nu = R_e/sigma_z
    name: {de: Sicherheit gegen Fließen, en: Safety against yielding}
  strain:
    equation: epsilon = Delta_l/l
    name: {de: Dehnung, en: Strain}
  hooke:
    equation: sigma_z = E*epsilon
    name: {de: Hookesches Gesetz, en: Hooke's law}
  bearing_pressure:
    equation: p = F/A
    name: {de: Flächenpressung, en: Bearing pressure}
  shear:
    equation: tau_a = F/(n*S)
    name: {de: Scherspannung, en: Shear stress}
  shear_strength:
    equation: tau_aB = 0.8*R_m
    name: {de: Ungefähre Scherfestigkeit von Stahl, en: Approximate shear strength of steel}
  punching:
    equation: F_S = pi*d*s*tau_aB
    name: {de: Schneidkraft für ein rundes Loch, en: Force to punch a round hole}
  bending:
    equation: sigma_b = M_b/W
    name: {de: Biegespannung, en: Bending stress}
  torsion:
    equation: tau_t = M_t/W_p
    name: {de: Torsionsspannung, en: Torsional stress}
  buckling:
    equation: F_K = pi^2*E*I/l_K^2
    name: {de: Knickkraft nach Euler, en: Euler's buckling load}
  cantilever_moment:
    equation: M_b = F*l
    when: &cantilever {beam: cantilever}
    name: {de: Biegemoment am Kragträger, en: Bending moment of a cantilever}
  cantilever_deflection:
    equation: f = F*l^3/(3*E*I)
    when: *cantilever
    name: {de: Durchbiegung des Kragträgers, en: Deflection of a cantilever}
  supported_moment:
    equation: M_b = F*l/4
    when: &supported {beam: supported}
    name: {de: Biegemoment am Träger auf zwei Stützen, en: Bending moment of a beam on two supports}
  supported_deflection:
    equation: f = F*l^3/(48*E*I)
    when: *supported
    name: {de: Durchbiegung des Trägers auf zwei Stützen, en: Deflection of a beam on two supports}
  round_section:
    equation: S = pi*d^2/4
    when: &round {section: round}
    name: {de: Runder Querschnitt, en: Round cross-section}
  round_modulus:
    equation: W = pi*d^3/32
    when: *round
    name: {de: Widerstandsmoment des Kreises, en: Section modulus of a round bar}
  round_polar_modulus:
    equation: W_p = pi*d^3/16
    when: *round
    name: {de: Polares Widerstandsmoment des Kreises, en: Polar section modulus of a round bar}
  round_moment:
    equation: I = pi*d^4/64
    when: *round
    name: {de: Flächenmoment des Kreises, en: Second moment of area of a round bar}
  tube_modulus:
    equation: W = pi*(D^4 - d^4)/(32*D)
    when: {section: tube}
    numeric_only: [D]
    name: {de: Widerstandsmoment des Rohrs, en: Section modulus of a tube}
  rectangle_modulus:
    equation: W = b*h^2/6
    when: &rectangle {section: rectangle}
    name: {de: Widerstandsmoment des Rechtecks, en: Section modulus of a rectangle}
  rectangle_moment:
    equation: I = b*h^3/12
    when: *rectangle
    name: {de: Flächenmoment des Rechtecks, en: Second moment of area of a rectangle}

exercises:
  - id: tie-rod
    title: {de: Zugstange, en: Tie rod}
    text:
      de: >-
        Eine runde Zugstange von {l} Länge trägt {F}. Ihr Stahl hat die Streckgrenze {R_e} und den Elastizitätsmodul
        {E}. Verlangt ist die Sicherheitszahl {nu}.
      en: >-
        A round tie rod {l} long carries {F}. Its steel has a yield strength of {R_e} and a modulus of elasticity of
        {E}. The safety factor is to be {nu}.
    choices: *round
    use: [safety, tension, round_section, hooke, strain]
    given:
      F: {from: 20 kN, to: 60 kN, step: 5 kN, default: 35 kN}
      l: {from: 1.5 m, to: 3 m, step: 0.5 m, default: 2.5 m}
      R_e: [235 N/mm², 275 N/mm², 355 N/mm²]
      E: 210000 N/mm²
      nu: [1.8, 1.5, 2]
    find:
      - symbol: sigma_z
        text: {de: "Welche Zugspannung ist zulässig?", en: "What tensile stress is allowed?"}
        answer: {de: "Zulässig sind {sigma_z}.", en: "The allowed stress is {sigma_z}."}
      - &least_diameter
        symbol: d
        text: {de: "Welcher Durchmesser ist mindestens nötig?", en: "What is the least diameter that will do?"}
        answer: {de: "Der Durchmesser muss mindestens {d} betragen.", en: "The diameter must be at least {d}."}
      - symbol: Delta_l
        text: {de: "Um wie viel dehnt sich die Stange dann?", en: "By how much does the rod then stretch?"}
        answer: {de: "Sie wird um {Delta_l} länger.", en: "It stretches by {Delta_l}."}

  - id: clevis-pin
    title: {de: Gabelbolzen, en: Clevis pin}
    text:
      de: Der Bolzen eines Gabelkopfs hat {d} Durchmesser und überträgt {F} in {n} Scherflächen.
      en: The pin of a clevis has a diameter of {d} and carries {F} in {n} shear planes.
    choices: *round
    use: [round_section, shear]
    given:
      d: [16 mm, 14 mm, 18 mm, 20 mm]
      F: {from: 12 kN, to: 28 kN, step: 2 kN, default: 24 kN}
      n: 2
    find:
      - symbol: tau_a
        text: {de: "Wie groß ist die Scherspannung?", en: "What is the shear stress?"}
        answer: {de: "Die Scherspannung beträgt {tau_a}.", en: "The shear stress is {tau_a}."}

  - id: punch
    title: {de: Lochen, en: Punching}
    text:
      de: In ein {s} dickes Stahlblech mit höchstens {R_m} Zugfestigkeit wird ein Loch von {d} Durchmesser gestanzt.
      en: A hole of {d} diameter is punched in a steel sheet {s} thick, whose tensile strength is at most {R_m}.
    use: [shear_strength, punching]
    given:
      s: [3 mm, 2 mm, 2.5 mm, 4 mm]
      R_m: [510 N/mm², 410 N/mm², 560 N/mm², 630 N/mm²]
      d: {from: 10 mm, to: 30 mm, step: 2 mm, default: 18 mm}
    find:
      - symbol: F_S
        text: {de: "Welche Schneidkraft ist nötig?", en: "What force does the punch need?"}
        answer: {de: "Die Schneidkraft beträgt {F_S}.", en: "The punch needs {F_S}."}

  - id: bracket
    title: {de: Kragarm, en: Cantilever}
    text:
      de: >-
        Ein Flachstahl, {b} breit und {h} hoch, ragt {l} weit aus einer Wand. An seinem Ende wirken {F}. Der
        Elastizitätsmodul ist {E}.
      en: >-
        A flat bar, {b} wide and {h} high, juts {l} out of a wall. A force of {F} acts on its end. The modulus of
        elasticity is {E}.
    choices: {section: rectangle, beam: cantilever}
    use: [cantilever_moment, rectangle_modulus, bending, rectangle_moment, cantilever_deflection]
    given:
      b: [12 mm, 10 mm, 15 mm]
      h: [50 mm, 60 mm]
      l: {from: 300 mm, to: 500 mm, step: 50 mm, default: 400 mm}
      F: {from: 800 N, to: 1600 N, step: 100 N, default: 1200 N}
      E: 210000 N/mm²
    require: [sigma_b <= 160 N/mm²]
    find:
      - symbol: sigma_b
        text: {de: "Wie groß ist die Biegespannung an der Wand?", en: "What is the bending stress at the wall?"}
        answer: {de: "Die Biegespannung beträgt {sigma_b}.", en: "The bending stress is {sigma_b}."}
      - symbol: f
        text: {de: "Wie weit senkt sich das Ende?", en: "How far does the end sag?"}
        answer: {de: "Das Ende senkt sich um {f}.", en: "The end sags by {f}."}

  - id: shaft
    title: {de: Antriebswelle, en: Drive shaft}
    text:
      de: Eine Vollwelle überträgt {M_t}. Die Torsionsspannung darf {tau_t} erreichen.
      en: A solid shaft transmits {M_t}. The torsional stress may reach {tau_t}.
    choices: *round
    use: [torsion, round_polar_modulus]
    given:
      M_t: {from: 120 Nm, to: 600 Nm, step: 20 Nm, default: 280 Nm}
      tau_t: [40 N/mm², 30 N/mm², 50 N/mm², 60 N/mm²]
    find:
      - symbol: W_p
        text: {de: "Welches polare Widerstandsmoment braucht sie?", en: "What polar section modulus does it need?"}
        answer: {de: "Sie braucht {W_p}.", en: "It needs {W_p}."}
      - *least_diameter
