# What turned out longer after the baseline was saved.
wiring: { durationDays: 14 }
plaster: { durationDays: 11 }
