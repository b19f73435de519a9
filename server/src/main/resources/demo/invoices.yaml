# Invented invoices and quotations, by vendor. $slab.0 is the first budget line of the slab.
surveyor:
  - invoiceNumber: M-2217
    amount: 3870
    date: today-135w
    status: paid
    split:
      - { budgetLineId: $survey.0, itemizedAmount: 2380 }
      - { budgetLineId: $soil.0, itemizedAmount: 1490 }
architect:
  - invoiceNumber: SL-041
    amount: 16740
    date: today-88w
    status: paid
    notes: With the permit fee, which they laid out.
    split:
      - { budgetLineId: $design.0, itemizedAmount: 14900 }
      - { budgetLineId: $permit.0, itemizedAmount: 1840 }
  - invoiceNumber: SL-058
    amount: 12840
    date: today-40w
    status: paid
    kind: progress
    split: [{ budgetLineId: $drawings.0, itemizedAmount: 12840 }]
engineer:
  - invoiceNumber: LL-1180
    amount: 8925
    date: today-112w
    status: paid
    split:
      - { budgetLineId: $statics.0, itemizedAmount: 5950 }
      - { budgetLineId: $energy.0, itemizedAmount: 2975 }
digger:
  - invoiceNumber: E-7731
    amount: 25940.90
    date: today-74w
    status: paid
    notes: More soil to take away than the report foresaw.
    split:
      - { budgetLineId: $site-setup.0, itemizedAmount: 3200 }
      - { budgetLineId: $excavation.0, itemizedAmount: 11662 }
      - { budgetLineId: $excavation.1, itemizedAmount: 5961.90 }
      - { budgetLineId: $drains.0, itemizedAmount: 5117 }
  - { invoiceNumber: E-7802, amount: 684.25, date: today-6w, dueDate: today+8w, notes: Pumping out the trench after the storm. }
builder:
  - invoiceNumber: ST-301
    amount: 26608.40
    date: today-70w
    status: paid
    split: [{ budgetLineId: $slab.0, itemizedAmount: 26608.40 }]
  - invoiceNumber: ST-322
    amount: 57615.04
    date: today-50w
    split:
      - { budgetLineId: $ground-walls.0, itemizedAmount: 23324 }
      - { budgetLineId: $ground-walls.1, itemizedAmount: 18088 }
      - { budgetLineId: $ceiling.0, itemizedAmount: 16203.04 }
  - invoiceNumber: ST-349
    amount: 34231
    date: today-32w
    retainedAmount: 5900
    retainedUntil: today+100w
    notes: Five per cent of the whole shell is held until acceptance.
    split:
      - { budgetLineId: $upper-walls.0, itemizedAmount: 15589 }
      - { budgetLineId: $upper-walls.1, itemizedAmount: 14042 }
      - { budgetLineId: $stairs.0, itemizedAmount: 4600 }
carpenter:
  - invoiceNumber: F-0964
    amount: 21301
    date: today-24w
    cashDiscount: { percent: 2, until: today-17w }
    split: [{ budgetLineId: $truss.0, itemizedAmount: 21301 }]
  - invoiceNumber: F-1012
    iban: DE82 0000 0000 0000 0047 01 # No bank has this sort code, so the demo's codes pay nobody.
    amount: 7300
    date: today-1w
    dueDate: today+20w
    cashDiscount: { percent: 2, until: today+4w }
    split: [{ budgetLineId: $roof-insulation.0, itemizedAmount: 7300 }]
roofer:
  - invoiceNumber: Z-5520
    amount: 20978.88
    date: today-15w
    split:
      - { budgetLineId: $roofing.0, itemizedAmount: 17078.88 }
      - { budgetLineId: $gutters.0, itemizedAmount: 3900 }
  - invoiceNumber: Z-5531
    amount: -310
    date: today-10w
    status: paid
    kind: credit
    notes: Two pallets of tiles went back.
    split: [{ budgetLineId: $roofing.0, itemizedAmount: -310 }]
scaffolder:
  - invoiceNumber: H-88
    amount: 3540
    date: today-14w
    dueDate: today-3w
    kind: progress
    split: [{ budgetLineId: $scaffold.0, itemizedAmount: 3540 }]
joiner:
  - invoiceNumber: EW-410
    iban: DE55 0000 0000 0000 0047 02
    amount: 29512
    date: today-6w
    dueDate: today+15w
    split: [{ budgetLineId: $windows.0, itemizedAmount: 29512 }]
electrician:
  - invoiceNumber: A-2291
    amount: 16184
    date: today-85w
    status: quotation
    split: [{ budgetLineId: $wiring.0, itemizedAmount: 16184 }]
  - invoiceNumber: FU-3307
    amount: 5000
    date: today-3w
    dueDate: today+7w
    kind: progress
    split: [{ budgetLineId: $wiring.0, itemizedAmount: 5000 }]
plumber:
  - invoiceNumber: A-118
    amount: 34871
    date: today-84w
    status: quotation
    split:
      - { budgetLineId: $pipes.0, itemizedAmount: 12971 }
      - { budgetLineId: $heat-pump.0, itemizedAmount: 21900 }
tiler:
  - invoiceNumber: Ö-77
    amount: 1890
    date: today-4w
    status: paid
    split: [{ budgetLineId: $bath-tiles.0, itemizedAmount: 1890 }]
