# The work on an invented detached house, today midway through the first fix. Durations are calendar days.

# Planning
survey:
  title: Site survey
  durationDays: 3
  status: completed
  actualStartDate: today-209
  actualEndDate: today-206
soil:
  title: Soil report
  description: Two core drillings. Firm loam, no groundwater down to 4 m.
  durationDays: 12
  status: completed
  actualStartDate: today-206
  actualEndDate: today-194
design:
  title: Design and building application
  description: 148 m² on two floors, no basement, pitched roof.
  durationDays: 28
  status: completed
  actualStartDate: today-206
  actualEndDate: today-178
statics:
  title: Structural calculations
  durationDays: 14
  status: completed
  actualStartDate: today-178
  actualEndDate: today-164
energy:
  title: Energy certificate
  durationDays: 10
  status: completed
  actualStartDate: today-178
  actualEndDate: today-168
permit:
  title: Building permit
  durationDays: 42
  status: completed
  actualStartDate: today-168
  actualEndDate: today-126
drawings:
  title: Working drawings
  durationDays: 21
  status: completed
  actualStartDate: today-164
  actualEndDate: today-143
tenders:
  title: Offers and contracts
  durationDays: 21
  status: completed
  actualStartDate: today-143
  actualEndDate: today-122

# Ground
site-setup:
  title: Site fence, power and water
  durationDays: 3
  status: completed
  actualStartDate: today-122
  actualEndDate: today-119
staking:
  title: Staking out
  durationDays: 1
  status: completed
  actualStartDate: today-119
  actualEndDate: today-118
excavation:
  title: Excavation
  description: The topsoil stays at the back of the plot, for the garden.
  durationDays: 5
  status: completed
  actualStartDate: today-118
  actualEndDate: today-113
drains:
  title: Drains under the slab
  durationDays: 4
  status: completed
  actualStartDate: today-113
  actualEndDate: today-109
gravel:
  title: Gravel bed and insulation
  durationDays: 3
  status: completed
  actualStartDate: today-109
  actualEndDate: today-106
slab:
  title: Floor slab
  description: With the earthing ring. Photograph it before the concrete is poured.
  durationDays: 6
  status: completed
  actualStartDate: today-106
  actualEndDate: today-100

# Shell
ground-walls:
  title: Ground floor walls
  durationDays: 14
  status: completed
  actualStartDate: today-93
  actualEndDate: today-79
ceiling:
  title: Concrete ceiling
  durationDays: 7
  status: completed
  actualStartDate: today-79
  actualEndDate: today-72
scaffold:
  title: Scaffolding
  durationDays: 2
  status: completed
  actualStartDate: today-72
  actualEndDate: today-70
upper-walls:
  title: Upper floor walls and gables
  durationDays: 14
  status: completed
  actualStartDate: today-65
  actualEndDate: today-51
stairs:
  title: Concrete stairs
  durationDays: 3
  status: completed
  actualStartDate: today-65
  actualEndDate: today-62
ring-beam:
  title: Ring beam
  durationDays: 4
  status: completed
  actualStartDate: today-51
  actualEndDate: today-47
truss:
  title: Roof truss
  durationDays: 6
  status: completed
  actualStartDate: today-42
  actualEndDate: today-36
topping-out:
  title: Topping-out party
  durationDays: 1
  status: completed
  actualStartDate: today-36
  actualEndDate: today-35
roofing:
  title: Roof tiles
  durationDays: 10
  status: completed
  actualStartDate: today-36
  actualEndDate: today-26
gutters:
  title: Gutters and flashing
  durationDays: 4
  status: completed
  actualStartDate: today-28
  actualEndDate: today-24
window-order:
  title: Windows in production
  durationDays: 42
  status: completed
  actualStartDate: today-58
  actualEndDate: today-16
windows:
  title: Windows and shutters
  description: Triple glazed, anthracite outside and white inside.
  durationDays: 6
  status: completed
  actualStartDate: today-16
  actualEndDate: today-10

# Services
utilities:
  title: Water, power and fibre connections
  durationDays: 8
  status: in_progress
  actualStartDate: today-4
wiring:
  title: Electrical first fix
  description: Walk through every room with the electrician before the walls are chased.
  durationDays: 16
  status: in_progress
  actualStartDate: today-10
pipes:
  title: Plumbing first fix
  durationDays: 12
  status: in_progress
  actualStartDate: today-7
ducts:
  title: Ventilation ducts
  durationDays: 6
  status: completed
  actualStartDate: today-9
  actualEndDate: today-3
roof-insulation:
  title: Roof insulation and vapour barrier
  durationDays: 8
  status: completed
  actualStartDate: today-10
  actualEndDate: today-2
blower-door:
  title: Blower door test
  durationDays: 1

# Outside
solar:
  title: Solar panels
  description: 9.8 kWp on the south side, while the scaffolding stands.
  durationDays: 4
facade-insulation:
  title: Facade insulation
  durationDays: 18
  status: in_progress
  actualStartDate: today-8
render:
  title: Render and facade paint
  durationDays: 12
scaffold-down:
  title: Scaffolding taken down
  durationDays: 1
cistern:
  title: Rainwater cistern
  durationDays: 4
carport:
  title: Carport
  durationDays: 6
paving:
  title: Driveway and terrace
  durationDays: 14
garden:
  title: Garden and fence
  durationDays: 12

# Inside
plaster:
  title: Interior plaster
  description: Air the house three times a day while it dries.
  durationDays: 12
drywall:
  title: Drywall ceilings upstairs
  durationDays: 9
floor-heating:
  title: Underfloor heating
  durationDays: 6
screed:
  title: Screed
  description: Nobody walks on it for three days.
  durationDays: 3
heat-pump:
  title: Heat pump
  durationDays: 5
heat-up:
  title: Heating the screed dry
  durationDays: 14
moisture:
  title: Screed moisture test
  description: The floor layers need the signed result.
  durationDays: 1
front-door:
  title: Front door
  durationDays: 1
sealing:
  title: Sealing the bathrooms
  durationDays: 3
tiling:
  title: Tiling
  durationDays: 14
painting:
  title: Filling and painting
  durationDays: 14
parquet:
  title: Parquet
  durationDays: 8
treads:
  title: Stair treads and railing
  durationDays: 4
doors:
  title: Interior doors
  durationDays: 3
sockets:
  title: Sockets, switches and lights
  durationDays: 6
bathrooms:
  title: Bathroom fittings
  durationDays: 5
ventilation:
  title: Ventilation unit
  durationDays: 2
kitchen:
  title: Kitchen
  durationDays: 3

# Handover
cleaning:
  title: Final cleaning
  durationDays: 2
acceptance:
  title: Acceptance with the architect
  description: Note every defect in the record before signing it.
  durationDays: 1
snags:
  title: Mending defects
  durationDays: 10
move:
  title: Moving in
  durationDays: 2
