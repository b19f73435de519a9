# What must be done before each purchase can come.
appliances:
  - { predecessorType: work_item, predecessorId: $parquet }
lamps:
  - { predecessorType: work_item, predecessorId: $painting }
sofa:
  - { predecessorType: work_item, predecessorId: $cleaning }
wardrobe:
  - { predecessorType: work_item, predecessorId: $doors }
