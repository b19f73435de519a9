# A starting point, not an offer: rough figures for renewing one bathroom. new-build.yaml explains the form.
name: [Bathroom, Badsanierung]
description:
  - One bathroom, stripped to the walls and built again.
  - Ein Bad, bis auf die Wände zurückgebaut und neu gemacht.
phases:
  - name: [Planning, Planung]
    work:
      design: { title: [Plan and choose fittings, Planen und Ausstattung wählen], days: 10, share: 2, group: 700 }
      tender: { title: [Get quotes and order, Angebote einholen und bestellen], days: 15, after: [design] }
  - name: [First fix, Rohinstallation]
    work:
      strip: { title: [Strip out and dispose, Altes Bad ausbauen und entsorgen], days: 3, after: [tender], share: 7, group: 390 }
      pipes: { title: [Water and drains, Wasser und Abwasser], days: 3, after: [strip], share: 14, group: 410 }
      wiring: { title: [Electrics and fan, Elektrik und Lüfter], days: 2, after: [strip], share: 6, group: 440 }
      walls: { title: [Drywall and plaster, Vorwände und Putz], days: 3, after: [pipes, wiring], share: 6, group: 340 }
      screed: { title: [Quick-drying screed, Schnellestrich], days: 1, after: [walls], share: 3, group: 350 }
      drying: { title: [Plaster and screed dry, Putz und Estrich trocknen], days: 7, elapsed: true, after: [screed] }
  - name: [Finishing, Fertigstellung]
    work:
      sealing: { title: [Waterproofing, Abdichtung], days: 2, after: [drying], share: 3, group: 350 }
      tiles: { title: [Tiling and grouting, Fliesen legen und verfugen], days: 5, after: [sealing], share: 13, group: 350 }
      paint: { title: [Painting, Malerarbeiten], days: 1, after: [tiles], share: 2, group: 340 }
      fittings: { title: [Fit the bathroom, Bad montieren], days: 2, after: [paint], share: 7, group: 410 }
      silicone: { title: [Silicone cures, Silikon härtet aus], days: 2, elapsed: true, after: [fittings] }
      acceptance:
        title: [Acceptance, Abnahme]
        days: 1
        after: [silicone]
        cost: [Reserve for the unforeseen, Reserve für Unvorhergesehenes]
        share: 8
        group: 390
milestones:
  - { title: [Ready for tiling, Bereit zum Fliesen], after: [sealing] }
  - { title: [Bathroom finished, Bad fertig], after: [acceptance] }
purchases:
  - { title: [Tiles, Fliesen], category: hic-fixtures, after: drying, share: 6 }
  - { title: [Shower and bath with taps, Dusche und Wanne mit Armaturen], category: hic-fixtures, after: tiles, share: 13 }
  - { title: [Toilet and washstand, WC und Waschtisch], category: hic-fixtures, after: tiles, share: 8 }
  - { title: [Mirror and lamps, Spiegel und Leuchten], category: hic-fixtures, after: paint, share: 2 }
