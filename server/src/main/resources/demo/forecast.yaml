# The invented family's rent.
forecast:
  monthlyWaitingCost: 1450
