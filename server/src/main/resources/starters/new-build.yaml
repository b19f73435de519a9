# A starting point, not an offer: durations and shares are rough figures for a masonry house of about 150 m², without land.
# Texts are [English, German]. Days are working days unless elapsed. Shares are percent of the total, and add up to 100.
name: [New build, Neubau]
description:
  - A detached house, from the first drawings to the garden.
  - Ein Einfamilienhaus, von den ersten Plänen bis zum Garten.
phases:
  - name: [Planning, Planung]
    work:
      survey: { title: [Survey and soil report, Vermessung und Bodengutachten], days: 10, share: 1, group: 700 }
      design: { title: [Design and structural calculations, Entwurf und Statik], days: 30, after: [survey], share: 7.5, group: 700 }
      permit: { title: [Wait for the building permit, Baugenehmigung abwarten], days: 70, elapsed: true, after: [design], share: 1, group: 700 }
      tender: { title: [Get quotes and place orders, Angebote einholen und vergeben], days: 30, after: [design] }
  - name: [Shell, Rohbau]
    work:
      setup: { title: [Set up the site, Baustelle einrichten], days: 3, after: [permit, tender], share: 1.5, group: 390 }
      dig: { title: [Excavation, Erdarbeiten], days: 7, after: [setup], share: 3.5, group: 310 }
      drains: { title: [Drains and service connections, Grundleitungen und Hausanschlüsse], days: 4, after: [dig], share: 3, group: 200 }
      slab: { title: [Floor slab, Bodenplatte], days: 6, after: [drains], share: 5, group: 320 }
      curing: { title: [Slab cures, Bodenplatte härtet aus], days: 7, elapsed: true, after: [slab] }
      ground: { title: [Ground floor walls, Mauerwerk Erdgeschoss], days: 12, after: [curing], share: 7, group: 330 }
      ceiling: { title: [Ground floor ceiling, Erdgeschossdecke], days: 6, after: [ground], share: 3.5, group: 350 }
      ceilingCuring: { title: [Ceiling cures, Decke härtet aus], days: 7, elapsed: true, after: [ceiling] }
      upper: { title: [Upper floor walls, Mauerwerk Obergeschoss], days: 10, after: [ceilingCuring], share: 5.5, group: 330 }
  - name: [Roof and facade, Dach und Fassade]
    work:
      scaffold: { title: [Scaffolding, Gerüst stellen], days: 2, after: [ceilingCuring], share: 1, group: 390 }
      timbers: { title: [Roof timbers, Dachstuhl], days: 5, after: [upper, scaffold], share: 3.5, group: 360 }
      roofing: { title: [Roof covering and gutters, Dachdeckung und Rinnen], days: 10, after: [timbers], share: 4.5, group: 360 }
      windows: { title: [Windows and front door, Fenster und Haustür], days: 5, after: [timbers], share: 6, group: 330 }
      render: { title: [Facade, Außenputz und Fassade], days: 15, after: [roofing, windows], share: 4, group: 330 }
  - name: [Services and interior, Haustechnik und Innenausbau]
    work:
      wiring: { title: [Electrics first fix, Elektro-Rohinstallation], days: 10, after: [roofing, windows], share: 3, group: 440 }
      pipes: { title: [Plumbing first fix, Sanitär-Rohinstallation], days: 8, after: [roofing, windows], share: 2.5, group: 410 }
      plaster: { title: [Plastering, Innenputz], days: 8, after: [wiring, pipes], share: 2.5, group: 340 }
      plasterDrying: { title: [Plaster dries, Putz trocknet], days: 14, elapsed: true, after: [plaster] }
      drywall: { title: [Roof insulation and drywall, Dachdämmung und Trockenbau], days: 10, after: [plasterDrying], share: 2.5, group: 360 }
      heating: { title: [Heat pump and floor heating, Wärmepumpe und Fußbodenheizung], days: 8, after: [plasterDrying], share: 6, group: 420 }
      screed: { title: [Screed, Estrich], days: 3, after: [heating, drywall], share: 1.5, group: 350 }
      screedDrying: { title: [Screed dries, Estrich trocknet], days: 35, elapsed: true, after: [screed] }
  - name: [Finishing, Fertigstellung]
    work:
      tiles: { title: [Tiling, Fliesen], days: 10, after: [screedDrying], share: 2.5, group: 350 }
      paint: { title: [Painting, Malerarbeiten], days: 10, after: [screedDrying], share: 2, group: 340 }
      floors: { title: [Flooring, Bodenbeläge], days: 6, after: [paint], share: 2, group: 350 }
      joinery: { title: [Stairs and inner doors, Treppe und Innentüren], days: 5, after: [floors, tiles], share: 2.5, group: 340 }
      sockets: { title: [Electrics second fix, Elektro-Endmontage], days: 4, after: [paint], share: 1, group: 440 }
      fittings: { title: [Fit the bathrooms, Bäder montieren], days: 4, after: [tiles], share: 1, group: 410 }
      kitchen: { title: [Fit the kitchen, Küche einbauen], days: 2, after: [joinery, sockets] }
      outside: { title: [Drive and terrace, Zufahrt und Terrasse], days: 15, after: [render], share: 3, group: 500 }
      acceptance:
        title: [Acceptance and final cleaning, Abnahme und Endreinigung]
        days: 3
        after: [kitchen, fittings, outside]
        cost: [Reserve for the unforeseen, Reserve für Unvorhergesehenes]
        share: 5
        group: 390
milestones:
  - { title: [Building permit, Baugenehmigung], after: [permit] }
  - { title: [Topping out, Richtfest], after: [timbers] }
  - { title: [Weathertight, Haus ist dicht], after: [roofing, windows] }
  - { title: [Move in, Einzug], after: [acceptance] }
purchases:
  - { title: [Kitchen with appliances, Küche mit Geräten], category: hic-furniture, after: joinery, share: 3.5 }
  - { title: [Bathroom fittings, Badausstattung], category: hic-fixtures, after: tiles, share: 1.5 }
  - { title: [Lamps, Leuchten], category: hic-fixtures, after: paint, share: 0.5 }
