format: 1
title: {de: Bewegung, en: Motion}
order: 110
note:
  de: Die Formeln für das Anfahren aus dem Stand gelten auch für das Bremsen bis zum Stillstand.
  en: The formulas for starting from rest also hold for braking to a stop.

symbols:
  s: {name: {de: Weg, en: distance}, unit: m}
  t: {name: {de: Zeit, en: time}, unit: s}
  v: {name: {de: Geschwindigkeit, en: speed}, unit: m/s}
  v_0: {name: {de: Anfangsgeschwindigkeit, en: initial speed}, unit: m/s}
  v_m: {name: {de: mittlere Geschwindigkeit, en: mean speed}, unit: m/min}
  a: {name: {de: Beschleunigung, en: acceleration}, unit: m/s²}
  a_z: {name: {de: Zentripetalbeschleunigung, en: centripetal acceleration}, unit: m/s²}
  g: {name: {de: Fallbeschleunigung, en: acceleration of gravity}, unit: m/s², value: 9.81}
  h: {name: {de: Fallhöhe, en: height of the fall}, unit: m}
  H: {name: {de: Hublänge, en: stroke}, unit: mm}
  d: {name: {de: Durchmesser, en: diameter}, unit: mm}
  r: {name: {de: Radius, en: radius}, unit: mm}
  n: {name: {de: Drehzahl, en: rotational speed}, unit: 1/min}
  T: {name: {de: Dauer einer Umdrehung, en: time for one revolution}, unit: s}
  omega: {name: {de: Winkelgeschwindigkeit, en: angular speed}, unit: 1/s}
  P: {name: {de: Gewindesteigung, en: lead of the screw}, unit: mm}
  v_f: {name: {de: Vorschubgeschwindigkeit, en: feed rate}, unit: mm/min}

choices:
  motion:
    name: {de: Bewegung, en: motion}
    options:
      uniform: {de: gleichförmig, en: uniform}
      from_rest: {de: gleichmäßig beschleunigt aus dem Stand, en: evenly accelerated from rest}
      under_way: {de: gleichmäßig beschleunigt aus der Fahrt, en: evenly accelerated while under way}
      falling: {de: freier Fall, en: free fall}

formulas:
  speed:
    equation: v = s/t
    when: {motion: uniform}
    name: {de: Geschwindigkeit, en: Speed}
  acceleration:
    equation: a = v/t
    when: &from_rest {motion: from_rest}
    name: {de: Beschleunigung aus dem Stand, en: Acceleration from rest}
  distance_by_speed:
    equation: s = v*t/2
    when: *from_rest
    name: {de: Beschleunigungsweg aus Endgeschwindigkeit und Zeit, en: Distance from final speed and time}
  distance_by_time:
    equation: s = a*t^2/2
    when: *from_rest
    name: {de: Beschleunigungsweg aus Beschleunigung und Zeit, en: Distance from acceleration and time}
  final_speed:
    equation: v = sqrt(2*a*s)
    when: *from_rest
    name: {de: Endgeschwindigkeit nach einem Weg, en: Final speed after a distance}
  speed_under_way:
    equation: v = v_0 + a*t
    when: &under_way {motion: under_way}
    name: {de: Endgeschwindigkeit mit Anfangsgeschwindigkeit, en: Final speed with an initial speed}
  distance_under_way:
    equation: s = v_0*t + a*t^2/2
    when: *under_way
    name: {de: Weg mit Anfangsgeschwindigkeit, en: Distance with an initial speed}
  speeds_and_distance:
    equation: v^2 = v_0^2 + 2*a*s
    when: *under_way
    name: {de: Geschwindigkeiten und Weg, en: Speeds and distance}
  fall_height:
    equation: h = g*t^2/2
    when: &falling {motion: falling}
    name: {de: Fallhöhe, en: Height of a free fall}
  fall_speed:
    equation: v = sqrt(2*g*h)
    when: *falling
    name: {de: Aufprallgeschwindigkeit, en: Speed at the end of a free fall}
  rim_speed:
    equation: v = pi*d*n
    name: {de: Umfangsgeschwindigkeit, en: Speed at the rim}
  angular_speed:
    equation: omega = 2*pi*n
    name: {de: Winkelgeschwindigkeit, en: Angular speed}
  circular_speed:
    equation: v = omega*r
    name: {de: Geschwindigkeit auf einer Kreisbahn, en: Speed on a circular path}
  period:
    equation: T = 1/n
    name: {de: Dauer einer Umdrehung, en: Time for one revolution}
  centripetal:
    equation: a_z = v^2/r
    name: {de: Zentripetalbeschleunigung, en: Centripetal acceleration}
  crank:
    equation: v_m = 2*H*n
    name: {de: Mittlere Geschwindigkeit beim Kurbeltrieb, en: Mean speed of a crank drive}
  lead_screw:
    equation: v_f = n*P
    name: {de: Vorschubgeschwindigkeit beim Gewindetrieb, en: Feed rate of a lead screw}

exercises:
  - id: conveyor
    title: {de: Förderband, en: Conveyor}
    text:
      de: Ein Förderband trägt Kisten in {t} über {s}. Seine Antriebstrommel hat {d} Durchmesser.
      en: A conveyor carries crates over {s} in {t}. Its drive drum has a diameter of {d}.
    choices: {motion: uniform}
    use: [speed, rim_speed]
    given:
      s: {from: 12 m, to: 30 m, step: 2 m, default: 18 m}
      t: {from: 25 s, to: 60 s, step: 5 s, default: 40 s}
      d: [200 mm, 160 mm, 250 mm, 315 mm]
    find:
      - symbol: v
        text: {de: "Wie schnell läuft das Band?", en: "How fast does the belt run?"}
        answer: {de: "Das Band läuft mit {v}.", en: "The belt runs at {v}."}
      - symbol: n
        text: {de: "Welche Drehzahl hat die Trommel?", en: "How fast does the drum turn?"}
        answer: {de: "Die Trommel dreht sich mit {n}.", en: "The drum turns at {n}."}

  - id: slide
    title: {de: Eilgang, en: Rapid traverse}
    text:
      de: Der Schlitten einer Fräsmaschine beschleunigt mit {a} aus dem Stand auf {v}.
      en: The slide of a milling machine accelerates at {a} from rest to {v}.
    choices: *from_rest
    use: [acceleration, distance_by_speed, distance_by_time, final_speed]
    given:
      a: {from: 2 m/s², to: 6 m/s², step: 0.5 m/s², default: 4 m/s²}
      v: {from: 24 m/min, to: 60 m/min, step: 6 m/min, default: 36 m/min}
    find:
      - symbol: t
        text: {de: "Wie lange dauert das?", en: "How long does that take?"}
        answer: {de: "Es dauert {t}.", en: "It takes {t}."}
      - symbol: s
        unit: mm
        text: {de: "Welchen Weg legt er dabei zurück?", en: "How far does it travel meanwhile?"}
        answer: {de: "Er legt {s} zurück.", en: "It travels {s}."}

  - id: drop-hammer
    title: {de: Fallhammer, en: Drop hammer}
    text:
      de: Der Bär eines Fallhammers soll mit {v} auf das Werkstück treffen. Er fällt frei.
      en: The ram of a drop hammer is to hit the workpiece at {v}. It falls freely.
    choices: *falling
    use: [fall_height, fall_speed]
    given:
      v: {from: 4 m/s, to: 6.4 m/s, step: 0.2 m/s, default: 5.6 m/s}
    find:
      - symbol: h
        text: {de: "Aus welcher Höhe muss er fallen?", en: "From what height must it fall?"}
        answer: {de: "Er muss aus {h} fallen.", en: "It must fall from {h}."}
      - symbol: t
        text: {de: "Wie lange fällt er?", en: "How long does it fall?"}
        answer: {de: "Er fällt {t} lang.", en: "It falls for {t}."}

  - id: grinding-wheel
    title: {de: Schleifscheibe, en: Grinding wheel}
    text:
      de: Eine Schleifscheibe mit {d} Durchmesser ist für höchstens {v} am Umfang zugelassen.
      en: A grinding wheel of {d} diameter is approved for at most {v} at its rim.
    use: [rim_speed, angular_speed]
    given:
      d: [200 mm, 125 mm, 150 mm, 175 mm, 250 mm, 300 mm]
      v: [35 m/s, 25 m/s, 32 m/s, 40 m/s, 50 m/s]
    find:
      - symbol: n
        text: {de: "Welche Drehzahl darf sie höchstens haben?", en: "How fast may it turn at most?"}
        answer: {de: "Sie darf sich mit höchstens {n} drehen.", en: "It may turn at {n} at most."}
      - symbol: omega
        text: {de: "Wie groß ist dann die Winkelgeschwindigkeit?", en: "What is its angular speed then?"}
        answer: {de: "Die Winkelgeschwindigkeit beträgt {omega}.", en: "The angular speed is {omega}."}

  - id: van
    title: {de: Lieferwagen, en: Delivery van}
    text:
      de: Ein Lieferwagen beschleunigt in {t} gleichmäßig von {v_0} auf {v}.
      en: A van accelerates evenly from {v_0} to {v} in {t}.
    choices: *under_way
    use: [speed_under_way, distance_under_way, speeds_and_distance]
    given:
      v_0: [50 km/h, 30 km/h, 40 km/h]
      v: [80 km/h, 70 km/h, 90 km/h]
      t: {from: 7 s, to: 12 s, step: 1 s, default: 8 s}
    find:
      - symbol: a
        text: {de: "Wie groß ist die Beschleunigung?", en: "What is its acceleration?"}
        answer: {de: "Die Beschleunigung beträgt {a}.", en: "The acceleration is {a}."}
      - symbol: s
        text: {de: "Wie weit fährt er in dieser Zeit?", en: "How far does it go in that time?"}
        answer: {de: "Er fährt {s} weit.", en: "It goes {s}."}
