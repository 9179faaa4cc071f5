# Eine Lektion für Formeltutor. Ändern Sie, was Sie brauchen; hinter # stehen Kommentare.
#   prüfen:        tutor validate DATEI
#   üben:          tutor practice DATEI
#   Klassensatz:   tutor worksheet DATEI --variants 30 -o blaetter.pdf --key loesungen.pdf
#
# Vorschläge beim Tippen (Editor mit YAML-Erweiterung, etwa VS Code): im selben Ordner
# `tutor schema -o lesson.schema.json` aufrufen. Die nächste Zeile verweist auf diese Datei.
# yaml-language-server: $schema=lesson.schema.json
#
# Mit Leerzeichen einrücken, nie mit Tab. Ein Text mit Doppelpunkt gehört in "Anführungszeichen".
format: 1
title: Drehen                    # jeder Text darf auch zweisprachig sein: {de: Drehen, en: Turning}
# borrow: riementrieb            # Formeln und Größen einer anderen Lektion mitbenutzen
# tolerance: 2 %                 # so weit darf ein gerundetes Ergebnis abweichen (sonst 1 %)
# rearrange_first: true          # erst umstellen, dann einsetzen

symbols:                         # die Größen, mit der Einheit für Ergebnisse
  v_c: {name: Schnittgeschwindigkeit, unit: m/min}
  v_f: {name: Vorschubgeschwindigkeit, unit: mm/min}
  d: {name: Durchmesser, unit: mm}
  n: {name: Drehzahl, unit: 1/min}
  f: {name: Vorschub je Umdrehung, unit: mm}
  L: {name: Vorschubweg, unit: mm}
  t: {name: Hauptnutzungszeit, unit: s}

formulas:                        # ohne Faktoren wie 1000 oder 60: Die Einheiten rechnet der Tutor um.
  schnitt: v_c = pi*d*n
  vorschub: v_f = n*f
  zeit: t = L/v_f

exercises:
  - id: umstellen                # eine Aufgabe zum Umstellen
    rearrange: schnitt           # eine Formel von oben, oder eine Gleichung
    for: n

  - id: welle                    # eine Textaufgabe; den Rechenweg findet der Tutor selbst
    text: Eine Welle mit {d} Durchmesser wird auf {L} Länge mit {v_c} und {f} Vorschub überdreht.
    given:
      d: {from: 30 mm, to: 80 mm, step: 5 mm, default: 50 mm}    # ein Bereich für Varianten
      v_c: [120 m/min, 150 m/min, 180 m/min]                     # eine Liste; der erste Wert ist die Vorgabe
      f: 0,2 mm
      L: 240 mm
    require: n < 1600 1/min      # das gilt in jeder Variante
    find:                        # die Teilaufgaben
      - symbol: n
        expect: 764              # Ihr Ergebnis für die Vorgaben; der Tutor rechnet es nach
      - v_f
      - symbol: t
        unit: min
        answer: Der Schnitt dauert {t}.
