# What each work item costs. The prices are invented, at the level of a German detached house.
survey:
  - description: Site plan and boundary survey
    plannedAmount: 2380
    confidence: invoice
    budgetCategoryId: bc-design
    budgetSourceId: $savings
soil:
  - description: Drillings and report
    plannedAmount: 1490
    confidence: invoice
    budgetCategoryId: bc-design
    budgetSourceId: $savings
design:
  - description: Architect up to the building application
    plannedAmount: 14900
    confidence: invoice
    budgetCategoryId: bc-design
    budgetSourceId: $savings
statics:
  - description: Structural engineer
    plannedAmount: 5950
    confidence: invoice
    budgetCategoryId: bc-design
    budgetSourceId: $savings
energy:
  - description: Energy consultant
    plannedAmount: 2975
    confidence: invoice
    budgetCategoryId: bc-design
    budgetSourceId: $savings
permit:
  - description: Permit fee
    plannedAmount: 1840
    confidence: invoice
    budgetCategoryId: bc-permits
    budgetSourceId: $savings
drawings:
  - description: Working drawings and site supervision
    plannedAmount: 21400
    confidence: quote
    budgetCategoryId: bc-design
    budgetSourceId: $savings
site-setup:
  - description: Fence and temporary supplies
    plannedAmount: 3200
    confidence: quote
    budgetCategoryId: bc-other
    budgetSourceId: $savings
excavation:
  - description: Earthworks
    plannedAmount: 9800
    includesVat: false
    confidence: invoice
    budgetCategoryId: bc-labor
    budgetSourceId: $savings
  - description: Taking away surplus soil
    plannedAmount: 3610
    quantity: 95
    unit: m³
    unitPrice: 38
    includesVat: false
    confidence: invoice
    budgetCategoryId: bc-waste
    budgetSourceId: $savings
drains:
  - description: Drains and inspection shaft
    plannedAmount: 4300
    includesVat: false
    confidence: invoice
    budgetCategoryId: bc-labor
    budgetSourceId: $savings
slab:
  - description: Insulated slab
    plannedAmount: 22360
    quantity: 104
    unit: m²
    unitPrice: 215
    includesVat: false
    confidence: invoice
    budgetCategoryId: bc-materials
    budgetSourceId: $savings
ground-walls:
  - description: Bricks and lintels
    plannedAmount: 19600
    includesVat: false
    confidence: invoice
    budgetCategoryId: bc-materials
    budgetSourceId: $mortgage
  - description: Bricklayers
    plannedAmount: 15200
    includesVat: false
    confidence: invoice
    budgetCategoryId: bc-labor
    budgetSourceId: $mortgage
ceiling:
  - description: Precast ceiling and concrete
    plannedAmount: 13616
    quantity: 92
    unit: m²
    unitPrice: 148
    includesVat: false
    confidence: invoice
    budgetCategoryId: bc-materials
    budgetSourceId: $mortgage
scaffold:
  - description: Hire for five months
    plannedAmount: 5900
    confidence: quote
    budgetCategoryId: bc-other
    budgetSourceId: $mortgage
upper-walls:
  - description: Bricks and lintels
    plannedAmount: 13100
    includesVat: false
    confidence: invoice
    budgetCategoryId: bc-materials
    budgetSourceId: $mortgage
  - description: Bricklayers
    plannedAmount: 11800
    includesVat: false
    confidence: invoice
    budgetCategoryId: bc-labor
    budgetSourceId: $mortgage
stairs:
  - description: Precast stairs
    plannedAmount: 4600
    confidence: invoice
    budgetCategoryId: bc-materials
    budgetSourceId: $mortgage
truss:
  - description: Timber and carpenters
    plannedAmount: 17900
    includesVat: false
    confidence: invoice
    budgetCategoryId: bc-labor
    budgetSourceId: $mortgage
topping-out:
  - description: Food and drink
    plannedAmount: 650
    confidence: invoice
    budgetCategoryId: bc-other
    budgetSourceId: $savings
roofing:
  - description: Clay tiles on battens
    plannedAmount: 14352
    quantity: 156
    unit: m²
    unitPrice: 92
    includesVat: false
    confidence: invoice
    budgetCategoryId: bc-materials
    budgetSourceId: $mortgage
gutters:
  - description: Zinc gutters and downpipes
    plannedAmount: 3900
    confidence: invoice
    budgetCategoryId: bc-materials
    budgetSourceId: $mortgage
windows:
  - description: 17 windows with shutters
    plannedAmount: 24800
    includesVat: false
    confidence: quote
    budgetCategoryId: bc-materials
    budgetSourceId: $efficiency-loan
utilities:
  - description: Connection charges
    plannedAmount: 9400
    confidence: professional_estimate
    budgetCategoryId: bc-permits
    budgetSourceId: $savings
wiring:
  - description: Wiring and meter cabinet
    plannedAmount: 13600
    includesVat: false
    confidence: quote
    budgetCategoryId: bc-labor
    budgetSourceId: $mortgage
pipes:
  - description: Water and waste pipes
    plannedAmount: 10900
    includesVat: false
    confidence: quote
    budgetCategoryId: bc-labor
    budgetSourceId: $mortgage
ducts:
  - description: Ducts and outlets
    plannedAmount: 4700
    confidence: quote
    budgetCategoryId: bc-materials
    budgetSourceId: $efficiency-loan
roof-insulation:
  - description: Wood fibre between the rafters
    plannedAmount: 7300
    confidence: quote
    budgetCategoryId: bc-materials
    budgetSourceId: $efficiency-loan
blower-door:
  - description: Test and report
    plannedAmount: 540
    confidence: invoice
    budgetCategoryId: bc-design
    budgetSourceId: $savings
solar:
  - description: Panels, inverter and battery
    plannedAmount: 17500
    includesVat: false
    vatRate: 0
    confidence: quote
    budgetCategoryId: bc-materials
    budgetSourceId: $efficiency-loan
facade-insulation:
  - description: Mineral wool system
    plannedAmount: 16280
    quantity: 185
    unit: m²
    unitPrice: 88
    includesVat: false
    confidence: quote
    budgetCategoryId: bc-materials
    budgetSourceId: $efficiency-loan
render:
  - description: Render and paint
    plannedAmount: 7770
    quantity: 185
    unit: m²
    unitPrice: 42
    includesVat: false
    confidence: quote
    budgetCategoryId: bc-labor
    budgetSourceId: $mortgage
cistern:
  - description: 6,000 litres with pump
    plannedAmount: 4800
    confidence: own_estimate
    budgetCategoryId: bc-materials
    budgetSourceId: $mortgage
carport:
  - description: Timber carport for one car
    plannedAmount: 6500
    confidence: own_estimate
    budgetCategoryId: bc-materials
    budgetSourceId: $mortgage
paving:
  - description: Paving and terrace slabs
    plannedAmount: 10925
    quantity: 95
    unit: m²
    unitPrice: 115
    includesVat: false
    confidence: professional_estimate
    budgetCategoryId: bc-labor
    budgetSourceId: $mortgage
garden:
  - description: Lawn, hedge and fence
    plannedAmount: 7000
    confidence: own_estimate
    budgetCategoryId: bc-other
    budgetSourceId: $mortgage
plaster:
  - description: Lime plaster
    plannedAmount: 11280
    quantity: 470
    unit: m²
    unitPrice: 24
    includesVat: false
    confidence: quote
    budgetCategoryId: bc-labor
    budgetSourceId: $mortgage
drywall:
  - description: Sloping ceilings
    plannedAmount: 5600
    confidence: quote
    budgetCategoryId: bc-labor
    budgetSourceId: $mortgage
floor-heating:
  - description: Pipes and manifolds
    plannedAmount: 6808
    quantity: 148
    unit: m²
    unitPrice: 46
    includesVat: false
    confidence: quote
    budgetCategoryId: bc-materials
    budgetSourceId: $efficiency-loan
screed:
  - description: Cement screed on insulation
    plannedAmount: 5772
    quantity: 148
    unit: m²
    unitPrice: 39
    includesVat: false
    confidence: quote
    budgetCategoryId: bc-materials
    budgetSourceId: $mortgage
heat-pump:
  - description: Air source heat pump with tank
    plannedAmount: 21900
    confidence: quote
    budgetCategoryId: bc-materials
    budgetSourceId: $efficiency-loan
front-door:
  - description: Aluminium door
    plannedAmount: 4400
    confidence: quote
    budgetCategoryId: bc-materials
    budgetSourceId: $mortgage
tiling:
  - description: Tiles
    plannedAmount: 3060
    quantity: 68
    unit: m²
    unitPrice: 45
    includesVat: false
    confidence: own_estimate
    budgetCategoryId: bc-materials
    budgetSourceId: $mortgage
  - description: Tiler, with sealing
    plannedAmount: 4896
    quantity: 68
    unit: m²
    unitPrice: 72
    includesVat: false
    confidence: professional_estimate
    budgetCategoryId: bc-labor
    budgetSourceId: $mortgage
painting:
  - description: Paint and tools for doing it ourselves
    plannedAmount: 2600
    confidence: own_estimate
    budgetCategoryId: bc-materials
    budgetSourceId: $savings
parquet:
  - description: Oak parquet, laid
    plannedAmount: 8722
    quantity: 98
    unit: m²
    unitPrice: 89
    includesVat: false
    confidence: professional_estimate
    budgetCategoryId: bc-materials
    budgetSourceId: $mortgage
treads:
  - description: Oak treads and steel railing
    plannedAmount: 5200
    confidence: professional_estimate
    budgetCategoryId: bc-materials
    budgetSourceId: $mortgage
doors:
  - description: Doors with frames
    plannedAmount: 4680
    quantity: 9
    unit: pcs
    unitPrice: 520
    includesVat: false
    confidence: professional_estimate
    budgetCategoryId: bc-materials
    budgetSourceId: $mortgage
sockets:
  - description: Switches, sockets and lights
    plannedAmount: 4900
    confidence: own_estimate
    budgetCategoryId: bc-materials
    budgetSourceId: $mortgage
bathrooms:
  - description: Family bathroom and guest toilet
    plannedAmount: 11500
    confidence: own_estimate
    budgetCategoryId: bc-materials
    budgetSourceId: $mortgage
ventilation:
  - description: Unit with heat recovery
    plannedAmount: 5300
    confidence: quote
    budgetCategoryId: bc-materials
    budgetSourceId: $efficiency-loan
kitchen:
  - description: Kitchen with appliances
    plannedAmount: 16000
    confidence: own_estimate
    budgetCategoryId: bc-household-items
    budgetSourceId: $mortgage
cleaning:
  - description: Cleaning and two skips
    plannedAmount: 1700
    confidence: own_estimate
    budgetCategoryId: bc-waste
    budgetSourceId: $mortgage
move:
  - description: Removal firm
    plannedAmount: 2200
    confidence: own_estimate
    budgetCategoryId: bc-other
    budgetSourceId: $mortgage
