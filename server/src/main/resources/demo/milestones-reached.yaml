permit-granted: { completedAt: today-91w }
weathertight: { completedAt: today-8w }
