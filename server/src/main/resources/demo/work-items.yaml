# The work on an invented detached house, today midway through the first fix. Durations are working days, unless
# `elapsed`. work-delays.yaml lengthens some of them after the baseline is saved.

# Planning
survey:
  title: Site survey
  durationDays: 2
  status: completed
  actualStartDate: today-149w
  actualEndDate: today-148w
  phase: Planning
  assignedVendorId: $surveyor
  areaId: $plot
soil:
  title: Soil report
  description: Two core drillings. Firm loam, no groundwater down to 4 m.
  durationDays: 8
  status: completed
  actualStartDate: today-147w
  actualEndDate: today-140w
  phase: Planning
  assignedVendorId: $surveyor
  areaId: $plot
design:
  title: Design and building application
  description: 148 m² on two floors, no basement, pitched roof.
  durationDays: 20
  status: completed
  actualStartDate: today-147w
  actualEndDate: today-128w
  phase: Planning
  assignedVendorId: $architect
statics:
  title: Structural calculations
  durationDays: 10
  status: completed
  actualStartDate: today-127w
  actualEndDate: today-118w
  phase: Planning
  assignedVendorId: $engineer
energy:
  title: Energy certificate
  durationDays: 7
  status: completed
  actualStartDate: today-127w
  actualEndDate: today-121w
  phase: Planning
  assignedVendorId: $engineer
permit:
  title: Building permit
  durationDays: 42
  elapsed: true
  status: completed
  actualStartDate: today-120w
  actualEndDate: today-91w
  phase: Planning
  assignedVendorId: $architect
drawings:
  title: Working drawings
  durationDays: 15
  status: completed
  actualStartDate: today-117w
  actualEndDate: today-103w
  phase: Planning
  assignedVendorId: $architect
tenders:
  title: Offers and contracts
  durationDays: 15
  status: completed
  actualStartDate: today-102w
  actualEndDate: today-88w
  phase: Planning
  assignedVendorId: $architect

# Ground
site-setup:
  title: Site fence, power and water
  durationDays: 2
  status: completed
  actualStartDate: today-87w
  actualEndDate: today-86w
  phase: Ground
  assignedVendorId: $digger
  areaId: $plot
staking:
  title: Staking out
  durationDays: 1
  status: completed
  actualStartDate: today-85w
  actualEndDate: today-85w
  phase: Ground
  assignedVendorId: $surveyor
  areaId: $plot
excavation:
  title: Excavation
  description: The topsoil stays at the back of the plot, for the garden.
  durationDays: 3
  status: completed
  actualStartDate: today-84w
  actualEndDate: today-82w
  phase: Ground
  assignedVendorId: $digger
  areaId: $plot
drains:
  title: Drains under the slab
  durationDays: 3
  status: completed
  actualStartDate: today-81w
  actualEndDate: today-79w
  phase: Ground
  assignedVendorId: $digger
  areaId: $house
gravel:
  title: Gravel bed and insulation
  durationDays: 2
  status: completed
  actualStartDate: today-78w
  actualEndDate: today-77w
  phase: Ground
  assignedVendorId: $digger
  areaId: $house
slab:
  title: Floor slab
  description: With the earthing ring. Photograph it before the concrete is poured.
  durationDays: 5
  status: completed
  actualStartDate: today-76w
  actualEndDate: today-72w
  phase: Ground
  assignedVendorId: $builder
  areaId: $house

# Shell
ground-walls:
  title: Ground floor walls
  durationDays: 10
  status: completed
  actualStartDate: today-66w
  actualEndDate: today-57w
  phase: Shell
  assignedVendorId: $builder
  areaId: $ground-floor
ceiling:
  title: Concrete ceiling
  durationDays: 5
  status: completed
  actualStartDate: today-56w
  actualEndDate: today-52w
  phase: Shell
  assignedVendorId: $builder
  areaId: $ground-floor
scaffold:
  title: Scaffolding
  durationDays: 1
  status: completed
  actualStartDate: today-51w
  actualEndDate: today-51w
  phase: Shell
  assignedVendorId: $scaffolder
  areaId: $facade
upper-walls:
  title: Upper floor walls and gables
  durationDays: 10
  status: completed
  actualStartDate: today-46w
  actualEndDate: today-37w
  phase: Shell
  assignedVendorId: $builder
  areaId: $upper-floor
stairs:
  title: Concrete stairs
  durationDays: 2
  status: completed
  actualStartDate: today-46w
  actualEndDate: today-45w
  phase: Shell
  assignedVendorId: $builder
  areaId: $hall
ring-beam:
  title: Ring beam
  durationDays: 2
  status: completed
  actualStartDate: today-36w
  actualEndDate: today-35w
  phase: Shell
  assignedVendorId: $builder
  areaId: $upper-floor
truss:
  title: Roof truss
  durationDays: 4
  status: completed
  actualStartDate: today-30w
  actualEndDate: today-27w
  phase: Shell
  assignedVendorId: $carpenter
  areaId: $roof
topping-out:
  title: Topping-out party
  durationDays: 1
  status: completed
  actualStartDate: today-26w
  actualEndDate: today-26w
  phase: Shell
  assignedUserId: $owner
roofing:
  title: Roof tiles
  durationDays: 7
  status: completed
  actualStartDate: today-26w
  actualEndDate: today-20w
  phase: Shell
  assignedVendorId: $roofer
  areaId: $roof
gutters:
  title: Gutters and flashing
  durationDays: 3
  status: completed
  actualStartDate: today-20w
  actualEndDate: today-18w
  phase: Shell
  assignedVendorId: $roofer
  areaId: $roof
window-order:
  title: Windows in production
  durationDays: 42
  elapsed: true
  status: completed
  actualStartDate: today-41w
  actualEndDate: today-12w
  phase: Shell
  assignedVendorId: $joiner
windows:
  title: Windows and shutters
  description: Triple glazed, anthracite outside and white inside.
  durationDays: 4
  status: completed
  actualStartDate: today-11w
  actualEndDate: today-8w
  phase: Shell
  assignedVendorId: $joiner
  areaId: $house

# Services
utilities:
  title: Water, power and fibre connections
  durationDays: 6
  status: in_progress
  actualStartDate: today-3w
  phase: Services
  assignedVendorId: $digger
  areaId: $plot
wiring:
  title: Electrical first fix
  description: Walk through every room with the electrician before the walls are chased.
  durationDays: 11
  status: in_progress
  actualStartDate: today-7w
  phase: Services
  assignedVendorId: $electrician
  areaId: $house
pipes:
  title: Plumbing first fix
  durationDays: 9
  status: in_progress
  actualStartDate: today-5w
  phase: Services
  assignedVendorId: $plumber
  areaId: $house
ducts:
  title: Ventilation ducts
  durationDays: 4
  status: completed
  actualStartDate: today-6w
  actualEndDate: today-3w
  phase: Services
  assignedVendorId: $plumber
  areaId: $house
roof-insulation:
  title: Roof insulation and vapour barrier
  durationDays: 6
  status: completed
  actualStartDate: today-7w
  actualEndDate: today-2w
  phase: Services
  assignedVendorId: $carpenter
  areaId: $roof
blower-door:
  title: Blower door test
  durationDays: 1
  phase: Services
  assignedVendorId: $engineer
  areaId: $house

# Outside
solar:
  title: Solar panels
  description: 9.8 kWp on the south side, while the scaffolding stands.
  durationDays: 3
  phase: Outside
  assignedVendorId: $electrician
  areaId: $roof
facade-insulation:
  title: Facade insulation
  durationDays: 13
  status: in_progress
  actualStartDate: today-6w
  phase: Outside
  assignedVendorId: $plasterer
  areaId: $facade
render:
  title: Render and facade paint
  durationDays: 9
  phase: Outside
  assignedVendorId: $plasterer
  areaId: $facade
scaffold-down:
  title: Scaffolding taken down
  durationDays: 1
  phase: Outside
  assignedVendorId: $scaffolder
  areaId: $facade
cistern:
  title: Rainwater cistern
  durationDays: 3
  phase: Outside
  assignedVendorId: $digger
  areaId: $plot
carport:
  title: Carport
  durationDays: 4
  phase: Outside
  assignedVendorId: $carpenter
  areaId: $drive
paving:
  title: Driveway and terrace
  durationDays: 10
  phase: Outside
  assignedVendorId: $gardener
  areaId: $drive
garden:
  title: Garden and fence
  durationDays: 9
  phase: Outside
  assignedVendorId: $gardener
  areaId: $garden-area

# Inside
plaster:
  title: Interior plaster
  description: Air the house three times a day while it dries.
  durationDays: 9
  optimisticDays: 8
  pessimisticDays: 16
  phase: Inside
  assignedVendorId: $plasterer
  areaId: $house
drywall:
  title: Drywall ceilings upstairs
  durationDays: 6
  phase: Inside
  assignedVendorId: $plasterer
  areaId: $upper-floor
floor-heating:
  title: Underfloor heating
  durationDays: 4
  phase: Inside
  assignedVendorId: $plumber
  areaId: $house
screed:
  title: Screed
  description: Nobody walks on it for three days.
  durationDays: 2
  phase: Inside
  assignedVendorId: $floorer
  areaId: $house
heat-pump:
  title: Heat pump
  durationDays: 4
  phase: Inside
  assignedVendorId: $plumber
  areaId: $utility-room
heat-up:
  title: Heating the screed dry
  durationDays: 14
  elapsed: true
  phase: Inside
  assignedVendorId: $plumber
  areaId: $house
moisture:
  title: Screed moisture test
  description: The floor layers need the signed result.
  durationDays: 1
  phase: Inside
  assignedVendorId: $floorer
  areaId: $house
front-door:
  title: Front door
  durationDays: 1
  phase: Inside
  assignedVendorId: $joiner
  areaId: $hall
sealing:
  title: Sealing the bathrooms
  durationDays: 2
  phase: Inside
  assignedVendorId: $tiler
  areaId: $bathroom
tiling:
  title: Tiling
  durationDays: 10
  optimisticDays: 9
  pessimisticDays: 18
  phase: Inside
  assignedVendorId: $tiler
  areaId: $bathroom
painting:
  title: Filling and painting
  durationDays: 10
  phase: Inside
  assignedVendorId: $painter
  areaId: $house
parquet:
  title: Parquet
  durationDays: 6
  optimisticDays: 5
  pessimisticDays: 8
  phase: Inside
  assignedVendorId: $floorer
  areaId: $house
treads:
  title: Stair treads and railing
  durationDays: 3
  phase: Inside
  assignedVendorId: $joiner
  areaId: $hall
doors:
  title: Interior doors
  durationDays: 2
  phase: Inside
  assignedVendorId: $joiner
  areaId: $house
sockets:
  title: Sockets, switches and lights
  durationDays: 4
  phase: Inside
  assignedVendorId: $electrician
  areaId: $house
bathrooms:
  title: Bathroom fittings
  durationDays: 4
  phase: Inside
  assignedVendorId: $plumber
  areaId: $bathroom
ventilation:
  title: Ventilation unit
  durationDays: 1
  phase: Inside
  assignedVendorId: $plumber
  areaId: $utility-room
kitchen:
  title: Kitchen
  durationDays: 2
  phase: Inside
  assignedVendorId: $kitchen-studio
  areaId: $kitchen-area

# Handover
cleaning:
  title: Final cleaning
  durationDays: 1
  phase: Handover
  assignedUserId: $owner
  areaId: $house
acceptance:
  title: Acceptance with the architect
  description: Note every defect in the record before signing it.
  durationDays: 1
  phase: Handover
  assignedVendorId: $architect
snags:
  title: Mending defects
  durationDays: 7
  optimisticDays: 4
  pessimisticDays: 15
  phase: Handover
  assignedVendorId: $builder
move:
  title: Moving in
  durationDays: 1
  phase: Handover
  assignedUserId: $owner
