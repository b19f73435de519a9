# The payments on the invented invoices. builder.1 is the builder's second invoice.
builder.1:
  - { date: today-45w, amount: 7615.04, budgetSourceId: $savings }
  - { date: today-45w, amount: 50000, claimedOn: today-44w }
builder.2:
  - { date: today-27w, amount: 28331, claimedOn: today-25w }
carpenter.0:
  - { date: today-19w, amount: 20874.98, discount: 426.02, claimedOn: today-16w }
roofer.0:
  - { date: today-8w, amount: 20978.88 }
joiner.0:
  - { date: today-2w, amount: 14756, note: Half on fitting }
  - { date: today+15w, amount: 14756, planned: true, note: The rest once the shutters run }
