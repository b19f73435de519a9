# What each purchase costs. The prices are invented.
bath-tiles:
  - { plannedAmount: 1890, confidence: invoice, budgetSourceId: $savings }
bathtub:
  - { plannedAmount: 940, confidence: quote, budgetSourceId: $savings }
appliances:
  - { plannedAmount: 3400, confidence: quote, budgetSourceId: $savings }
lamps:
  - { plannedAmount: 1120, quantity: 14, unitPrice: 80, budgetSourceId: $savings }
sofa:
  - { plannedAmount: 1800, budgetSourceId: $savings }
wardrobe:
  - { plannedAmount: 1200, budgetSourceId: $savings }
