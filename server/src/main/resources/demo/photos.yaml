# Drawings stand in for the family's photos. Each lies in photos/, with its thumbnail.
excavation-photo:
  day: today-83w
  photo: { entityType: diary_entry, entityId: $log-excavation, caption: The pit on the first evening, areaId: $plot }
  drawing: excavation
reinforcement-photo:
  day: today-74w
  photo: { entityType: diary_entry, entityId: $visit-slab, caption: Mats and earthing ring, areaId: $ground-floor }
  drawing: reinforcement
bricks-photo:
  day: today-66w
  photo: { entityType: diary_entry, entityId: $delivery-bricks, caption: Broken corners on the right, areaId: $drive }
  drawing: bricks
topping-out-photo:
  day: today-26w
  photo: { entityType: diary_entry, entityId: $note-topping-out, caption: The tree on the ridge, areaId: $roof }
  drawing: topping-out
window-photo:
  day: today-7w
  photo: { entityType: diary_entry, entityId: $issue-window, caption: The scratch in the fixed pane, areaId: $living-room }
  drawing: window
kitchen-wall-photo:
  day: today-3w
  photo: { entityType: diary_entry, entityId: $log-wiring, caption: Cables and pipes behind the sink, areaId: $kitchen-area }
  drawing: kitchen-wall
living-room-wall-photo:
  day: today-3w
  photo: { entityType: diary_entry, entityId: $log-wiring, caption: The television wall, areaId: $living-room }
  drawing: living-room-wall
damp-photo:
  day: today-2w
  photo: { entityType: diary_entry, entityId: $issue-damp, caption: Wet below the left corner, areaId: $bathroom }
  drawing: damp
facade-photo:
  day: today-1w
  photo: { entityType: diary_entry, entityId: $log-facade, caption: Insulation going up, areaId: $facade }
  drawing: facade
