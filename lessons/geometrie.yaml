format: 1
title: {de: "Längen, Flächen und Körper", en: "Lengths, areas and solids"}
order: 100

symbols:
  l: {name: {de: Länge, en: length}, unit: mm}
  l_1: {name: {de: große Länge, en: greater length}, unit: mm}
  l_2: {name: {de: kleine Länge, en: smaller length}, unit: mm}
  l_B: {name: {de: Bogenlänge, en: arc length}, unit: mm}
  l_R: {name: {de: Randabstand, en: distance from the end}, unit: mm}
  L: {name: {de: gestreckte Länge, en: developed length}, unit: mm}
  b: {name: {de: Breite, en: width}, unit: mm}
  h: {name: {de: Höhe, en: height}, unit: mm}
  h_s: {name: {de: Mantelhöhe, en: slant height}, unit: mm}
  d: {name: {de: Durchmesser, en: diameter}, unit: mm}
  D: {name: {de: großer Durchmesser, en: large diameter}, unit: mm}
  r: {name: {de: Radius, en: radius}, unit: mm}
  e: {name: {de: Eckenmaß, en: width across corners}, unit: mm}
  s: {name: {de: Schlüsselweite, en: width across flats}, unit: mm}
  t: {name: {de: Dicke, en: thickness}, unit: mm}
  p: {name: {de: Teilung, en: pitch}, unit: mm}
  n: {name: {de: Anzahl der Bohrungen, en: number of holes}, integer: true}
  U: {name: {de: Umfang, en: perimeter}, unit: mm}
  alpha: {name: {de: Mittelpunktswinkel, en: angle at the centre}, unit: °, to: 360}
  A: {name: {de: Fläche, en: area}, unit: mm²}
  A_M: {name: {de: Mantelfläche, en: lateral area}, unit: mm²}
  A_O: {name: {de: Oberfläche, en: surface area}, unit: mm²}
  V: {name: {de: Volumen, en: volume}, unit: cm³}
  m: {name: {de: Masse, en: mass}, unit: kg}
  rho: {name: {de: Dichte, en: density}, unit: g/cm³}

choices:
  shape:
    name: {de: Form, en: shape}
    options:
      square: {de: Quadrat, en: square}
      rectangle: {de: Rechteck, en: rectangle}
      triangle: {de: Dreieck, en: triangle}
      trapezium: {de: Trapez, en: trapezium}
      hexagon: {de: Sechseck, en: hexagon}
      circle: {de: Kreis, en: circle}
      ring: {de: Kreisring, en: ring}
      sector: {de: Kreisausschnitt, en: sector}
      segment: {de: Kreisabschnitt, en: segment}
      ellipse: {de: Ellipse, en: ellipse}
  solid:
    name: {de: Körper, en: solid}
    options:
      plate: {de: Platte, en: plate}
      bar: {de: Stab, en: bar}
      cuboid: {de: Quader, en: cuboid}
      cylinder: {de: Zylinder, en: cylinder}
      tube: {de: Hohlzylinder, en: hollow cylinder}
      pyramid: {de: Pyramide, en: pyramid}
      cone: {de: Kegel, en: cone}
      frustum: {de: Kegelstumpf, en: truncated cone}
      sphere: {de: Kugel, en: sphere}
  material:
    name: {de: Werkstoff, en: material}
    options:
      steel: {de: Stahl, en: steel}
      aluminium: {de: Aluminium, en: aluminium}
      brass: {de: Messing, en: brass}
      copper: {de: Kupfer, en: copper}

formulas:
  hole_pitch:
    equation: p = (l - 2*l_R)/(n - 1)
    name: {de: Teilung einer Lochreihe, en: Pitch of a row of holes}
  bent_ring:
    equation: L = pi*(D - t)
    name: {de: Gestreckte Länge eines Rings, en: Developed length of a ring}
  square_area:
    equation: A = l^2
    when: {shape: square}
    name: {de: Fläche des Quadrats, en: Area of a square}
  square_corners:
    equation: e = sqrt(2)*l
    when: {shape: square}
    name: {de: Eckenmaß des Quadrats, en: Diagonal of a square}
  rectangle_area:
    equation: A = l*b
    when: {shape: rectangle}
    name: {de: Fläche des Rechtecks, en: Area of a rectangle}
  rectangle_perimeter:
    equation: U = 2*(l + b)
    when: {shape: rectangle}
    name: {de: Umfang des Rechtecks, en: Perimeter of a rectangle}
  triangle_area:
    equation: A = l*b/2
    when: {shape: triangle}
    name: {de: Fläche des Dreiecks, en: Area of a triangle}
  trapezium_area:
    equation: A = (l_1 + l_2)/2*b
    when: {shape: trapezium}
    name: {de: Fläche des Trapezes, en: Area of a trapezium}
  hexagon_area:
    equation: A = sqrt(3)*s^2/2
    when: {shape: hexagon}
    name: {de: Fläche des Sechsecks, en: Area of a hexagon}
  hexagon_corners:
    equation: e = 2*s/sqrt(3)
    when: {shape: hexagon}
    name: {de: Eckenmaß des Sechsecks, en: Width across corners of a hexagon}
  circle_area:
    equation: A = pi*d^2/4
    when: {shape: circle}
    name: {de: Fläche des Kreises, en: Area of a circle}
  circle_perimeter:
    equation: U = pi*d
    when: {shape: circle}
    name: {de: Umfang des Kreises, en: Circumference of a circle}
  ring_area:
    equation: A = pi/4*(D^2 - d^2)
    when: {shape: ring}
    name: {de: Fläche des Kreisrings, en: Area of a ring}
  arc:
    equation: l_B = pi*r*alpha/180°
    name: {de: Bogenlänge, en: Length of an arc}
  sector_area:
    equation: A = pi*r^2*alpha/360°
    when: {shape: sector}
    name: {de: Fläche des Kreisausschnitts, en: Area of a sector}
  chord:
    equation: l = 2*r*sin(alpha/2)
    when: {shape: segment}
    name: {de: Sehnenlänge, en: Length of a chord}
  segment_area:
    equation: A = (l_B*r - l*(r - b))/2
    when: {shape: segment}
    name: {de: Fläche des Kreisabschnitts bis zum Halbkreis, en: Area of a segment up to a semicircle}
  ellipse_area:
    equation: A = pi*D*d/4
    when: {shape: ellipse}
    name: {de: Fläche der Ellipse, en: Area of an ellipse}
  plate_volume:
    equation: V = A*t
    when: {solid: plate}
    name: {de: Volumen einer Platte, en: Volume of a plate}
  bar_volume:
    like: plate_volume
    rename: {t: L}
    when: {solid: bar}
    name: {de: Volumen eines Stabs, en: Volume of a bar}
  cuboid_volume:
    equation: V = l*b*h
    when: {solid: cuboid}
    name: {de: Volumen des Quaders, en: Volume of a cuboid}
  cuboid_surface:
    equation: A_O = 2*(l*b + l*h + b*h)
    when: {solid: cuboid}
    name: {de: Oberfläche des Quaders, en: Surface of a cuboid}
  cylinder_volume:
    equation: V = pi*d^2/4*h
    when: {solid: cylinder}
    name: {de: Volumen des Zylinders, en: Volume of a cylinder}
  cylinder_mantle:
    equation: A_M = pi*d*h
    when: {solid: cylinder}
    name: {de: Mantelfläche des Zylinders, en: Lateral area of a cylinder}
  cylinder_surface:
    equation: A_O = pi*d*h + pi*d^2/2
    when: {solid: cylinder}
    name: {de: Oberfläche des Zylinders, en: Surface of a cylinder}
  tube_volume:
    equation: V = pi*h/4*(D^2 - d^2)
    when: {solid: tube}
    name: {de: Volumen des Hohlzylinders, en: Volume of a hollow cylinder}
  pyramid_volume:
    equation: V = l*b*h/3
    when: {solid: pyramid}
    name: {de: Volumen der Pyramide, en: Volume of a pyramid}
  cone_volume:
    equation: V = pi*d^2*h/12
    when: {solid: cone}
    name: {de: Volumen des Kegels, en: Volume of a cone}
  cone_slant:
    equation: h_s = sqrt(d^2/4 + h^2)
    when: {solid: cone}
    name: {de: Mantelhöhe des Kegels, en: Slant height of a cone}
  cone_mantle:
    equation: A_M = pi*d*h_s/2
    when: {solid: cone}
    name: {de: Mantelfläche des Kegels, en: Lateral area of a cone}
  frustum_volume:
    equation: V = pi*h/12*(D^2 + d^2 + D*d)
    when: {solid: frustum}
    name: {de: Volumen des Kegelstumpfs, en: Volume of a truncated cone}
  sphere_volume:
    equation: V = pi*d^3/6
    when: {solid: sphere}
    name: {de: Volumen der Kugel, en: Volume of a sphere}
  sphere_surface:
    equation: A_O = pi*d^2
    when: {solid: sphere}
    name: {de: Oberfläche der Kugel, en: Surface of a sphere}
  mass:
    equation: m = V*rho
    name: {de: Masse, en: Mass}

tables:
  rho:
    name: {de: Dichte, en: Density}
    by: material
    values: {steel: 7.85, aluminium: 2.7, brass: 8.5, copper: 8.96}

exercises:
  - id: railing
    title: {de: Lochreihe, en: Row of holes}
    text:
      de: >-
        Ein Flachstahl von {l} Länge bekommt Bohrungen im Abstand von {p}. Die Mitten der ersten und der letzten
        Bohrung liegen je {l_R} vom Ende entfernt.
      en: >-
        A flat bar {l} long is drilled at a pitch of {p}. The centres of the first and the last hole are each {l_R}
        from the end.
    use: [hole_pitch]
    given:
      l: {from: 1200 mm, to: 2400 mm, step: 20 mm, default: 1640 mm}
      p: [120 mm, 80 mm, 100 mm, 110 mm]
      l_R: [40 mm, 30 mm, 50 mm, 60 mm]
    whole: [n]
    find:
      - symbol: n
        text: {de: "Wie viele Bohrungen sind es?", en: "How many holes are there?"}
        answer: {de: "Es sind {n} Bohrungen.", en: "There are {n} holes."}

  - id: flange
    title: {de: Flanschring, en: Flange ring}
    text:
      de: Ein Ring aus {material} hat außen {D} und innen {d} Durchmesser. Er ist {t} dick.
      en: A ring of {material} has a diameter of {D} outside and {d} inside. It is {t} thick.
    choices: {shape: ring, solid: plate, material: [steel, aluminium, brass]}
    use: [ring_area, plate_volume, mass]
    given:
      D: {from: 140 mm, to: 240 mm, step: 10 mm, default: 160 mm}
      d: {from: 50 mm, to: 100 mm, step: 5 mm, default: 60 mm}
      t: [12 mm, 10 mm, 15 mm, 20 mm]
    find:
      - symbol: A
        unit: cm²
        text: {de: "Wie groß ist die Ringfläche?", en: "What is the area of the ring?"}
        answer: {de: "Die Ringfläche beträgt {A}.", en: "The area of the ring is {A}."}
      - symbol: m
        text: {de: "Welche Masse hat der Ring?", en: "What is the mass of the ring?"}
        answer: {de: "Der Ring wiegt {m}.", en: "The ring weighs {m}."}

  - id: tank
    title: {de: Ölbehälter, en: Oil tank}
    text:
      de: Ein zylindrischer Behälter soll {V} fassen und innen {h} hoch sein.
      en: A cylindrical tank is to hold {V} and to be {h} high inside.
    choices: {solid: cylinder}
    use: [cylinder_volume, cylinder_mantle]
    given:
      V: {from: 100 l, to: 300 l, step: 20 l, default: 200 l}
      h: {from: 700 mm, to: 1000 mm, step: 50 mm, default: 850 mm}
    find:
      - symbol: d
        text: {de: "Welchen Innendurchmesser braucht er?", en: "What inside diameter does it need?"}
        answer: {de: "Er braucht {d} Innendurchmesser.", en: "It needs an inside diameter of {d}."}
      - symbol: A_M
        unit: m²
        text: {de: "Wie viel Blech braucht der Mantel?", en: "How much sheet does its wall take?"}
        answer: {de: "Der Mantel braucht {A_M} Blech.", en: "The wall takes {A_M} of sheet."}

  - id: hexagon
    title: {de: Sechskant fräsen, en: Milling a hexagon}
    text:
      de: An einen runden Bolzen wird ein Sechskant gefräst. Er soll {e} über die Ecken messen.
      en: A hexagon is milled on a round pin. It is to measure {e} across its corners.
    choices: {shape: hexagon}
    use: [hexagon_corners, hexagon_area]
    given:
      e: {from: 16 mm, to: 50 mm, step: 2 mm, default: 28 mm}
    find:
      - symbol: s
        text: {de: "Welche Schlüsselweite entsteht?", en: "What is its width across flats?"}
        answer: {de: "Die Schlüsselweite beträgt {s}.", en: "The width across flats is {s}."}
      - symbol: A
        text: {de: "Wie groß ist sein Querschnitt?", en: "What is its cross-section?"}
        answer: {de: "Der Querschnitt beträgt {A}.", en: "The cross-section is {A}."}

  - id: gusset
    title: {de: Knotenblech, en: Gusset plate}
    text:
      de: Ein trapezförmiges Knotenblech soll {A} Fläche haben. Es ist {b} breit, die lange Seite misst {l_1}.
      en: A gusset plate is a trapezium with an area of {A}. It is {b} wide, and its long side measures {l_1}.
    choices: {shape: trapezium}
    use: [trapezium_area]
    given:
      A: {from: 240 cm², to: 360 cm², step: 20 cm², default: 300 cm²}
      b: [150 mm, 125 mm, 160 mm]
      l_1: {from: 220 mm, to: 300 mm, step: 10 mm, default: 260 mm}
    require: [60 mm < l_2 < l_1]
    find:
      - symbol: l_2
        text: {de: "Wie lang ist die kurze Seite?", en: "How long is the short side?"}
        answer: {de: "Die kurze Seite ist {l_2} lang.", en: "The short side is {l_2} long."}

  - id: funnel
    title: {de: Trichter, en: Funnel}
    text:
      de: Ein kegelförmiger Trichter hat oben {d} Durchmesser und ist {h} hoch.
      en: A conical funnel has a diameter of {d} at the top and is {h} high.
    choices: {solid: cone}
    use: [cone_volume, cone_slant, cone_mantle]
    given:
      d: {from: 240 mm, to: 480 mm, step: 20 mm, default: 360 mm}
      h: {from: 200 mm, to: 400 mm, step: 20 mm, default: 240 mm}
    find:
      - symbol: V
        unit: l
        text: {de: "Wie viel fasst er?", en: "How much does it hold?"}
        answer: {de: "Der Trichter fasst {V}.", en: "The funnel holds {V}."}
      - symbol: A_M
        unit: dm²
        text: {de: "Wie groß ist seine Mantelfläche?", en: "What is its lateral area?"}
        answer: {de: "Die Mantelfläche beträgt {A_M}.", en: "The lateral area is {A_M}."}
