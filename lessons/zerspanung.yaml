format: 1
title: {de: Zerspanung, en: Machining}
order: 150

symbols:
  v_c: {name: {de: Schnittgeschwindigkeit, en: cutting speed}, unit: m/min}
  v_f: {name: {de: Vorschubgeschwindigkeit, en: feed rate}, unit: mm/min}
  n: {name: {de: Drehzahl, en: spindle speed}, unit: 1/min}
  d: {name: {de: Durchmesser, en: diameter}, unit: mm}
  D: {name: {de: großer Durchmesser, en: large diameter}, unit: mm}
  f: {name: {de: Vorschub je Umdrehung, en: feed per revolution}, unit: mm}
  f_z: {name: {de: Vorschub je Schneide, en: feed per tooth}, unit: mm}
  z: {name: {de: Anzahl der Schneiden, en: number of teeth}, integer: true}
  i: {name: {de: Anzahl der Schnitte, en: number of cuts}, integer: true}
  a_p: {name: {de: Schnitttiefe, en: depth of cut}, unit: mm}
  a_e: {name: {de: Eingriffsbreite, en: width of cut}, unit: mm}
  h: {name: {de: Spanungsdicke, en: chip thickness}, unit: mm}
  b: {name: {de: Spanungsbreite, en: chip width}, unit: mm}
  A: {name: {de: Spanungsquerschnitt, en: cross-section of the chip}, unit: mm²}
  kappa: {name: {de: Einstellwinkel, en: cutting edge angle}, unit: °, below: 180}
  k_c: {name: {de: spezifische Schnittkraft, en: specific cutting force}, unit: N/mm²}
  k_c1: {name: {de: Grundwert der spezifischen Schnittkraft, en: specific cutting force at 1 mm}, unit: N/mm²}
  m_c: {name: {de: Werkstoffkonstante, en: exponent of the material}, unit: "1"}
  F_c: {name: {de: Schnittkraft, en: cutting force}, unit: N}
  P_c: {name: {de: Schnittleistung, en: cutting power}, unit: kW}
  P_1: {name: {de: Antriebsleistung, en: drive power}, unit: kW}
  eta: {name: {de: Wirkungsgrad der Maschine, en: efficiency of the machine}, unit: "1", to: 1}
  Q: {name: {de: Zeitspanungsvolumen, en: removal rate}, unit: cm³/min}
  t_h: {name: {de: Hauptnutzungszeit, en: machining time}, unit: min}
  L: {name: {de: Vorschubweg, en: feed travel}, unit: mm}
  l: {name: {de: bearbeitete Länge, en: machined length}, unit: mm}
  l_s: {name: {de: Anschnitt, en: length of the drill point}, unit: mm}
  l_a: {name: {de: Anlauf, en: approach}, unit: mm}
  l_u: {name: {de: Überlauf, en: overrun}, unit: mm}
  sigma: {name: {de: Spitzenwinkel, en: point angle}, unit: °, below: 180}
  R_th: {name: {de: theoretische Rautiefe, en: theoretical roughness}, unit: µm}
  r: {name: {de: Eckenradius, en: nose radius}, unit: mm}
  C: {name: {de: Kegelverjüngung, en: taper ratio}, unit: "1"}
  alpha: {name: {de: Kegelwinkel, en: included angle of the taper}, unit: °, below: 180}
  V_R: {name: {de: Reitstockverstellung, en: tailstock offset}, unit: mm}
  L_W: {name: {de: Werkstücklänge, en: length of the workpiece}, unit: mm}

choices:
  process:
    name: {de: Verfahren, en: process}
    options:
      turning: {de: Drehen, en: turning}
      drilling: {de: Bohren, en: drilling}
      milling: {de: Fräsen, en: milling}

formulas:
  cutting_speed:
    equation: v_c = pi*d*n
    name: {de: Schnittgeschwindigkeit, en: Cutting speed}
  feed_rate:
    equation: v_f = n*f
    name: {de: Vorschubgeschwindigkeit, en: Feed rate}
  milling_feed:
    equation: v_f = n*f_z*z
    when: &milling {process: milling}
    name: {de: Vorschubgeschwindigkeit beim Fräsen, en: Feed rate in milling}
  time:
    equation: t_h = L*i/(n*f)
    name: {de: Hauptnutzungszeit, en: Machining time}
  time_by_rate:
    equation: t_h = L*i/v_f
    name: {de: Hauptnutzungszeit aus der Vorschubgeschwindigkeit, en: Machining time from the feed rate}
  turning_travel:
    equation: L = l + l_a + l_u
    when: &turning {process: turning}
    name: {de: Vorschubweg beim Längsdrehen, en: Feed travel in straight turning}
  drilling_travel:
    equation: L = l + l_s + l_a + l_u
    when: &drilling {process: drilling}
    name: {de: Vorschubweg einer Durchgangsbohrung, en: Feed travel for a through hole}
  drill_point:
    equation: l_s = d/(2*tan(sigma/2))
    when: *drilling
    name: {de: Anschnitt des Bohrers, en: Length of a drill's point}
  usual_drill_point:
    equation: l_s = 0.3*d
    when: *drilling
    name: {de: Anschnitt bei 118° Spitzenwinkel, en: Length of a drill point of 118°}
  chip_section:
    equation: A = a_p*f
    when: *turning
    name: {de: Spanungsquerschnitt beim Drehen, en: Cross-section of the chip in turning}
  chip_thickness:
    equation: h = f*sin(kappa)
    when: *turning
    name: {de: Spanungsdicke, en: Chip thickness}
  chip_width:
    equation: b = a_p/sin(kappa)
    when: *turning
    name: {de: Spanungsbreite, en: Chip width}
  specific_force:
    equation: k_c = k_c1/h^m_c
    units: {k_c: N/mm², k_c1: N/mm², h: mm}
    name: {de: Spezifische Schnittkraft, en: Specific cutting force}
  cutting_force:
    equation: F_c = A*k_c
    name: {de: Schnittkraft, en: Cutting force}
  cutting_power:
    equation: P_c = F_c*v_c
    name: {de: Schnittleistung, en: Cutting power}
  drive_power:
    equation: P_1 = P_c/eta
    name: {de: Antriebsleistung, en: Drive power}
  turning_removal:
    equation: Q = A*v_c
    when: *turning
    name: {de: Zeitspanungsvolumen beim Drehen, en: Removal rate in turning}
  milling_removal:
    equation: Q = a_p*a_e*v_f
    when: *milling
    name: {de: Zeitspanungsvolumen beim Fräsen, en: Removal rate in milling}
  roughness:
    equation: R_th = f^2/(8*r)
    when: *turning
    name: {de: Theoretische Rautiefe, en: Theoretical roughness}
  taper:
    equation: C = (D - d)/l
    name: {de: Kegelverjüngung, en: Taper ratio}
  taper_angle:
    equation: tan(alpha/2) = C/2
    name: {de: Kegelwinkel, en: Angle of a taper}
  tailstock:
    equation: V_R = C*L_W/2
    name: {de: Reitstockverstellung, en: Tailstock offset}

exercises:
  - id: drilling
    title: {de: Durchgangsbohrungen, en: Through holes}
    text:
      de: >-
        Eine {l} dicke Platte bekommt {i} Bohrungen mit {d} Durchmesser. Der Bohrer arbeitet mit {v_c} und {f}
        Vorschub. Der Anlauf ist {l_a}, der Überlauf {l_u}. Rechne für den Anschnitt mit 0,3·d.
      en: >-
        A plate {l} thick gets {i} holes of {d} diameter. The drill works at {v_c} with a feed of {f}. The
        approach is {l_a} and the overrun {l_u}. Take 0.3·d for the drill's point.
    choices: *drilling
    use: [cutting_speed, usual_drill_point, drilling_travel, time, feed_rate, time_by_rate]
    given:
      l: [25 mm, 20 mm, 30 mm, 40 mm]
      i: [8, 6, 12, 16]
      d: {from: 10 mm, to: 18 mm, step: 2 mm, default: 14 mm}
      v_c: [28 m/min, 25 m/min, 32 m/min]
      f: [0.2 mm, 0.16 mm, 0.25 mm]
      l_a: 2 mm
      l_u: 1 mm
    find:
      - &spindle
        symbol: n
        text: {de: "Welche Drehzahl stellst du ein?", en: "What spindle speed do you set?"}
        answer: {de: "Die Drehzahl beträgt {n}.", en: "The spindle speed is {n}."}
      - symbol: L
        text: {de: "Wie lang ist der Vorschubweg je Bohrung?", en: "How long is the feed travel for each hole?"}
        answer: {de: "Der Vorschubweg ist {L} lang.", en: "The feed travel is {L}."}
      - symbol: t_h
        text: {de: "Wie groß ist die Hauptnutzungszeit für alle?", en: "What is the machining time for all of them?"}
        answer: {de: "Die Hauptnutzungszeit beträgt {t_h}.", en: "The machining time is {t_h}."}

  - id: milling
    title: {de: Planfräsen, en: Face milling}
    text:
      de: >-
        Ein Fräskopf mit {d} Durchmesser und {z} Schneiden arbeitet mit {v_c} und {f_z} Vorschub je Schneide. Er
        fräst {a_e} breit und {a_p} tief.
      en: >-
        A face mill of {d} diameter with {z} teeth works at {v_c} with a feed of {f_z} per tooth. The cut is {a_e}
        wide and {a_p} deep.
    choices: *milling
    use: [cutting_speed, milling_feed, milling_removal]
    given:
      d: [80 mm, 63 mm, 100 mm]
      z: [6, 5, 8]
      v_c: {from: 160 m/min, to: 260 m/min, step: 20 m/min, default: 200 m/min}
      f_z: [0.15 mm, 0.1 mm, 0.12 mm, 0.2 mm]
      a_e: [50 mm, 40 mm, 45 mm]
      a_p: [3 mm, 2 mm, 2.5 mm]
    find:
      - *spindle
      - symbol: v_f
        text: {de: "Wie groß ist die Vorschubgeschwindigkeit?", en: "What is the feed rate?"}
        answer: {de: "Die Vorschubgeschwindigkeit beträgt {v_f}.", en: "The feed rate is {v_f}."}
      - symbol: Q
        text: {de: "Wie groß ist das Zeitspanungsvolumen?", en: "What is the removal rate?"}
        answer: {de: "Das Zeitspanungsvolumen beträgt {Q}.", en: "The removal rate is {Q}."}

  - id: roughing
    title: {de: Schruppen, en: Roughing}
    text:
      de: >-
        Eine Welle wird mit {v_c}, {a_p} Schnitttiefe und {f} Vorschub geschruppt. Die spezifische Schnittkraft ist
        {k_c}, der Wirkungsgrad der Drehmaschine {eta}.
      en: >-
        A shaft is roughed at {v_c}, with a depth of cut of {a_p} and a feed of {f}. The specific cutting force is
        {k_c}, and the lathe's efficiency {eta}.
    choices: *turning
    use: [chip_section, cutting_force, cutting_power, drive_power]
    given:
      v_c: {from: 140 m/min, to: 220 m/min, step: 20 m/min, default: 180 m/min}
      a_p: [3 mm, 2 mm, 2.5 mm, 4 mm]
      f: [0.4 mm, 0.3 mm, 0.5 mm]
      k_c: [2100 N/mm², 1900 N/mm², 2300 N/mm²]
      eta: [0.8, 0.75, 0.85]
    find:
      - symbol: F_c
        text: {de: "Wie groß ist die Schnittkraft?", en: "What is the cutting force?"}
        answer: {de: "Die Schnittkraft beträgt {F_c}.", en: "The cutting force is {F_c}."}
      - symbol: P_1
        text: {de: "Welche Antriebsleistung ist nötig?", en: "What drive power is needed?"}
        answer: {de: "Der Antrieb braucht {P_1}.", en: "The drive needs {P_1}."}

  - id: finishing
    title: {de: Schlichten, en: Finishing}
    text:
      de: Beim Schlichten darf die theoretische Rautiefe {R_th} betragen. Die Schneidplatte hat {r} Eckenradius.
      en: A finishing cut may leave a theoretical roughness of {R_th}. The insert has a nose radius of {r}.
    choices: *turning
    use: [roughness]
    given:
      R_th: [6.3 µm, 2.5 µm, 4 µm, 10 µm, 16 µm]
      r: [0.8 mm, 0.4 mm, 1.2 mm, 1.6 mm]
    find:
      - symbol: f
        text: {de: "Wie groß darf der Vorschub sein?", en: "How large may the feed be?"}
        answer: {de: "Der Vorschub darf {f} betragen.", en: "The feed may be {f}."}

  - id: taper
    title: {de: Kegeldrehen, en: Turning a taper}
    text:
      de: Ein Kegel mit der Verjüngung {C} ist {l} lang. Sein großer Durchmesser ist {D}.
      en: A taper of {C} is {l} long. Its large diameter is {D}.
    use: [taper, taper_angle]
    given:
      C: ["1 : 5", "1 : 4", "1 : 10", "1 : 20"]
      l: {from: 40 mm, to: 80 mm, step: 10 mm, default: 60 mm}
      D: {from: 36 mm, to: 60 mm, step: 2 mm, default: 48 mm}
    find:
      - symbol: d
        text: {de: "Wie groß ist der kleine Durchmesser?", en: "What is its small diameter?"}
        answer: {de: "Der kleine Durchmesser ist {d}.", en: "The small diameter is {d}."}
      - symbol: alpha
        text: {de: "Wie groß ist der ganze Kegelwinkel?", en: "What is its included angle?"}
        answer:
          de: Der Kegelwinkel beträgt {alpha}. Am Oberschlitten stellst du die Hälfte ein.
          en: The included angle is {alpha}. You set the top slide to half of it.
