# The invented house's defects.
defect-drain:
  title: Drain pipe without a cap
  areaId: $utility-room
  vendorId: $digger
  workItemId: $drains
  severity: low
  status: accepted
  foundOn: today-75w
  closedOn: today-73w
defect-lintel:
  title: Crack above the kitchen door
  description: Runs from the left end of the lintel to the ceiling, about 1 mm wide.
  areaId: $kitchen-area
  vendorId: $builder
  workItemId: $ground-walls
  severity: high
  status: notified
  foundOn: today-22w
  notifiedOn: today-20w
  deadline: today-3w
defect-opening:
  title: Door opening 3 cm too narrow
  areaId: $bedroom
  vendorId: $builder
  workItemId: $upper-walls
  status: rejected
  foundOn: today-22w
  notifiedOn: today-20w
  deadline: today+8w
defect-gutter:
  title: Gutter drips at the north corner
  areaId: $roof
  vendorId: $roofer
  workItemId: $gutters
  severity: low
  status: reported_fixed
  foundOn: today-11w
  notifiedOn: today-10w
  deadline: today+2w
defect-socket:
  title: Socket missing beside the cooker
  description: The plan shows a double socket at 110 cm.
  areaId: $kitchen-area
  vendorId: $electrician
  workItemId: $wiring
  foundOn: today-1w
