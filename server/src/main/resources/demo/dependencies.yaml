# What each work item waits for. Curing and drying go on at weekends too.

# Planning
soil:
  - { predecessorId: $survey }
design:
  - { predecessorId: $survey }
statics:
  - { predecessorId: $design }
  - { predecessorId: $soil }
energy:
  - { predecessorId: $design }
permit:
  - { predecessorId: $design }
  - { predecessorId: $energy }
drawings:
  - { predecessorId: $statics }
tenders:
  - { predecessorId: $drawings }

# Ground
site-setup:
  - { predecessorId: $permit }
  - { predecessorId: $tenders }
staking:
  - { predecessorId: $site-setup }
excavation:
  - { predecessorId: $staking }
drains:
  - { predecessorId: $excavation }
gravel:
  - { predecessorId: $drains }
slab:
  - { predecessorId: $gravel }

# Shell
ground-walls:
  - { predecessorId: $slab, leadLagDays: 7, lagElapsed: true }
ceiling:
  - { predecessorId: $ground-walls }
scaffold:
  - { predecessorId: $ceiling }
upper-walls:
  - { predecessorId: $ceiling, leadLagDays: 7, lagElapsed: true }
  - { predecessorId: $scaffold }
stairs:
  - { predecessorId: $ceiling, leadLagDays: 7, lagElapsed: true }
ring-beam:
  - { predecessorId: $upper-walls }
truss:
  - { predecessorId: $ring-beam, leadLagDays: 5, lagElapsed: true }
topping-out:
  - { predecessorId: $truss }
roofing:
  - { predecessorId: $truss }
gutters:
  - { predecessorId: $roofing, dependencyType: finish_to_finish, leadLagDays: 2 }
window-order:
  - { predecessorId: $upper-walls, dependencyType: start_to_start, leadLagDays: 7 }
windows:
  - { predecessorId: $window-order }
  - { predecessorId: $roofing }

# Services
utilities:
  - { predecessorId: $windows, leadLagDays: 4 }
wiring:
  - { predecessorId: $windows }
pipes:
  - { predecessorId: $windows, leadLagDays: 2 }
ducts:
  - { predecessorId: $windows, leadLagDays: 1 }
roof-insulation:
  - { predecessorId: $windows }
blower-door:
  - { predecessorId: $roof-insulation }
  - { predecessorId: $wiring }
  - { predecessorId: $pipes }
  - { predecessorId: $ducts }

# Outside
solar:
  - { predecessorId: $gutters }
  - { predecessorId: $wiring }
facade-insulation:
  - { predecessorId: $windows, leadLagDays: 1 }
  - { predecessorId: $gutters }
render:
  - { predecessorId: $facade-insulation, leadLagDays: 2 }
scaffold-down:
  - { predecessorId: $render, leadLagDays: 2, lagElapsed: true }
  - { predecessorId: $solar }
cistern:
  - { predecessorId: $scaffold-down }
  - { predecessorId: $utilities }
carport:
  - { predecessorId: $cistern }
paving:
  - { predecessorId: $carport }
garden:
  - { predecessorId: $paving }

# Inside
plaster:
  - { predecessorId: $blower-door }
  - { predecessorId: $stairs }
drywall:
  - { predecessorId: $plaster, leadLagDays: 7, lagElapsed: true }
floor-heating:
  - { predecessorId: $plaster, leadLagDays: 14, lagElapsed: true }
  - { predecessorId: $drywall }
screed:
  - { predecessorId: $floor-heating }
heat-pump:
  - { predecessorId: $screed, leadLagDays: 7, lagElapsed: true }
  - { predecessorId: $utilities }
heat-up:
  - { predecessorId: $screed, leadLagDays: 21, lagElapsed: true }
  - { predecessorId: $heat-pump }
moisture:
  - { predecessorId: $heat-up, leadLagDays: 3, lagElapsed: true }
front-door:
  - { predecessorId: $screed, leadLagDays: 7, lagElapsed: true }
  - { predecessorId: $render }
sealing:
  - { predecessorId: $moisture }
tiling:
  - { predecessorId: $sealing, leadLagDays: 1, lagElapsed: true }
painting:
  - { predecessorId: $moisture }
parquet:
  - { predecessorId: $painting }
  - { predecessorId: $tiling, leadLagDays: -3 }
treads:
  - { predecessorId: $parquet }
doors:
  - { predecessorId: $parquet, leadLagDays: 1 }
sockets:
  - { predecessorId: $painting }
bathrooms:
  - { predecessorId: $tiling, leadLagDays: 2, lagElapsed: true }
ventilation:
  - { predecessorId: $painting }
kitchen:
  - { predecessorId: $parquet, leadLagDays: 1 }
  - { predecessorId: $sockets }

# Handover
cleaning:
  - { predecessorId: $treads }
  - { predecessorId: $doors }
  - { predecessorId: $bathrooms }
  - { predecessorId: $ventilation }
  - { predecessorId: $kitchen }
  - { predecessorId: $front-door }
acceptance:
  - { predecessorId: $cleaning }
  - { predecessorId: $paving }
snags:
  - { predecessorId: $acceptance }
move:
  - { predecessorId: $snags }
