# The diary's issues that became defects, with what was added then.
issue-window:
  areaId: $living-room
  vendorId: $joiner
  workItemId: $windows
  status: notified
  notifiedOn: today-6w
  deadline: today+5w
issue-damp:
  areaId: $bathroom
  vendorId: $roofer
  workItemId: $roofing
