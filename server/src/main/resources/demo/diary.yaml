# The invented family's diary.
log-excavation:
  entryType: daily_log
  entryDate: today-83w
  title: The digger is here
  body: Topsoil off and piled at the back. More wet loam than the report foresaw, so two more lorry loads go away.
  metadata: { weather: sunny, temperatureCelsius: 19, workersOnSite: 2 }
visit-slab:
  entryType: site_visit
  entryDate: today-74w
  title: Reinforcement checked
  body: The engineer checked the mats and the earthing ring. The concrete may be poured tomorrow.
  metadata: { inspectorName: Lot & Last Engineers, outcome: pass }
delivery-bricks:
  entryType: delivery
  entryDate: today-66w
  body: One pallet had broken corners. The driver noted it on the delivery note.
  metadata: { vendor: Steinacker Masonry, materials: [18 pallets of bricks, 12 lintels], deliveryConfirmed: true }
note-topping-out:
  entryType: general_note
  entryDate: today-26w
  title: Topping out
  body: The carpenter's speech, a glass thrown from the ridge, and soup for thirty.
issue-window:
  entryType: issue
  entryDate: today-7w
  title: Scratch in the living room window
  body: About 20 cm long, on the inside of the large fixed pane. Seen when the film came off.
  metadata: { severity: medium, resolutionStatus: open }
log-wiring:
  entryType: daily_log
  entryDate: today-3w
  title: Kitchen and living room chased
  body: All cables in the kitchen wall lie in their zones. Photographed before the plaster covers them.
  metadata: { weather: cloudy, temperatureCelsius: 9, workersOnSite: 5 }
issue-damp:
  entryType: issue
  entryDate: today-2w
  title: Damp patch under the roof window
  body: After last night's rain, the vapour barrier in the bathroom is wet on the left.
  metadata: { severity: high, resolutionStatus: open }
log-facade:
  entryType: daily_log
  entryDate: today-1w
  body: The north and east walls are insulated. The plumber pressure-tested the upper floor, and it held.
  metadata: { weather: rainy, temperatureCelsius: 7, workersOnSite: 6 }
