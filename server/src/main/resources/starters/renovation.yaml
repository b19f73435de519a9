# A starting point, not an offer: rough figures for the full renovation of an older house. new-build.yaml explains the form.
name: [Renovation, Sanierung]
description:
  - An older house made new, with roof, windows, heating and rooms.
  - Ein Altbau wird erneuert, mit Dach, Fenstern, Heizung und Räumen.
phases:
  - name: [Planning, Planung]
    work:
      survey: { title: [Survey and test for pollutants, Bestandsaufnahme und Schadstoffprüfung], days: 10, share: 1.5, group: 700 }
      design: { title: [Design and energy advice, Planung und Energieberatung], days: 20, after: [survey], share: 6, group: 700 }
      grants: { title: [Apply for grants before work begins, Förderung vor Baubeginn beantragen], days: 21, elapsed: true, after: [design] }
      tender: { title: [Get quotes, Angebote einholen], days: 20, after: [design] }
  - name: [Stripping out, Rückbau]
    work:
      strip: { title: [Strip out and dispose, Entkernen und entsorgen], days: 10, after: [grants, tender], share: 5, group: 390 }
      walls: { title: [Openings and new walls, Durchbrüche und neue Wände], days: 8, after: [strip], share: 4, group: 340 }
  - name: [Roof and facade, Dach und Fassade]
    work:
      scaffold: { title: [Scaffolding, Gerüst stellen], days: 2, after: [grants, tender], share: 1.5, group: 390 }
      roof: { title: [Insulate and cover the roof, Dach dämmen und neu decken], days: 15, after: [scaffold], share: 13, group: 360 }
      windows: { title: [Windows and front door, Fenster und Haustür], days: 5, after: [walls, scaffold], share: 9, group: 330 }
      facade: { title: [Insulate the facade, Fassade dämmen], days: 20, after: [roof, windows], share: 11, group: 330 }
  - name: [Services and interior, Haustechnik und Innenausbau]
    work:
      wiring: { title: [Rewire, Elektrik erneuern], days: 12, after: [walls], share: 6, group: 440 }
      pipes: { title: [Renew the pipes, Leitungen erneuern], days: 8, after: [walls], share: 4, group: 410 }
      plaster: { title: [Plastering, Innenputz], days: 8, after: [wiring, pipes, windows], share: 3, group: 340 }
      plasterDrying: { title: [Plaster dries, Putz trocknet], days: 14, elapsed: true, after: [plaster] }
      heating: { title: [Heat pump and floor heating, Wärmepumpe und Fußbodenheizung], days: 8, after: [plasterDrying], share: 10, group: 420 }
      screed: { title: [Screed, Estrich], days: 3, after: [heating], share: 1.5, group: 350 }
      screedDrying: { title: [Screed dries, Estrich trocknet], days: 28, elapsed: true, after: [screed] }
  - name: [Finishing, Fertigstellung]
    work:
      tiles: { title: [Tiling, Fliesen], days: 8, after: [screedDrying], share: 2.5, group: 350 }
      paint: { title: [Painting, Malerarbeiten], days: 10, after: [screedDrying], share: 2.5, group: 340 }
      floors: { title: [Floors and inner doors, Böden und Innentüren], days: 8, after: [paint], share: 3.5, group: 350 }
      fittings: { title: [Fit bathrooms and sockets, Bäder und Steckdosen montieren], days: 5, after: [tiles, paint], share: 1, group: 410 }
      acceptance:
        title: [Acceptance and final cleaning, Abnahme und Endreinigung]
        days: 3
        after: [floors, fittings, facade]
        cost: [Reserve for the unforeseen, Reserve für Unvorhergesehenes]
        share: 10
        group: 390
milestones:
  - { title: [Stripped out, Rückbau fertig], after: [strip] }
  - { title: [Weathertight, Haus ist dicht], after: [roof, windows] }
  - { title: [Move in, Einzug], after: [acceptance] }
purchases:
  - { title: [Kitchen with appliances, Küche mit Geräten], category: hic-furniture, after: floors, share: 3.5 }
  - { title: [Bathroom fittings, Badausstattung], category: hic-fixtures, after: tiles, share: 1.5 }
