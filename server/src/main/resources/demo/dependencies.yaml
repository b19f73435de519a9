# What each work item waits for. A lag is mostly time for curing or drying.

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
  - { predecessorId: $slab, leadLagDays: 7 }
ceiling:
  - { predecessorId: $ground-walls }
scaffold:
  - { predecessorId: $ceiling }
upper-walls:
  - { predecessorId: $ceiling, leadLagDays: 7 }
  - { predecessorId: $scaffold }
stairs:
  - { predecessorId: $ceiling, leadLagDays: 7 }
ring-beam:
  - { predecessorId: $upper-walls }
truss:
  - { predecessorId: $ring-beam, leadLagDays: 5 }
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
  - { predecessorId: $windows, leadLagDays: 6 }
wiring:
  - { predecessorId: $windows }
pipes:
  - { predecessorId: $windows, leadLagDays: 3 }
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
  - { predecessorId: $windows, leadLagDays: 2 }
  - { predecessorId: $gutters }
render:
  - { predecessorId: $facade-insulation, leadLagDays: 3 }
scaffold-down:
  - { predecessorId: $render, leadLagDays: 2 }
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
  - { predecessorId: $plaster, leadLagDays: 7 }
floor-heating:
  - { predecessorId: $plaster, leadLagDays: 14 }
  - { predecessorId: $drywall }
screed:
  - { predecessorId: $floor-heating }
heat-pump:
  - { predecessorId: $screed, leadLagDays: 7 }
  - { predecessorId: $utilities }
heat-up:
  - { predecessorId: $screed, leadLagDays: 21 }
  - { predecessorId: $heat-pump }
moisture:
  - { predecessorId: $heat-up, leadLagDays: 3 }
front-door:
  - { predecessorId: $screed, leadLagDays: 7 }
  - { predecessorId: $render }
sealing:
  - { predecessorId: $moisture }
tiling:
  - { predecessorId: $sealing, leadLagDays: 1 }
painting:
  - { predecessorId: $moisture }
parquet:
  - { predecessorId: $painting }
  - { predecessorId: $tiling, leadLagDays: -4 }
treads:
  - { predecessorId: $parquet }
doors:
  - { predecessorId: $parquet, leadLagDays: 2 }
sockets:
  - { predecessorId: $painting }
bathrooms:
  - { predecessorId: $tiling, leadLagDays: 2 }
ventilation:
  - { predecessorId: $painting }
kitchen:
  - { predecessorId: $parquet, leadLagDays: 2 }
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
