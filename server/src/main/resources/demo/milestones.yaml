# The invented family's targets.
permit-granted: { title: Permit granted, targetDate: today-92w, workItemIds: [$permit] }
weathertight: { title: Weathertight, targetDate: today-10w, workItemIds: [$roofing, $gutters, $windows] }
first-fix-done: { title: First fix done, targetDate: today+12w, workItemIds: [$wiring, $pipes, $blower-door] }
ready-for-floors: { title: Ready for floors, targetDate: today+56w, workItemIds: [$moisture] }
lease-ends:
  title: Lease on the flat ends
  description: Three months' notice, to the end of a month.
  targetDate: today+115w
  workItemIds: [$move]
