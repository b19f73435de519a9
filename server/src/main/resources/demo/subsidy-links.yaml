heat-pump:
  - { subsidyProgramId: $heating-grant }
floor-heating:
  - { subsidyProgramId: $heating-grant }
solar:
  - { subsidyProgramId: $battery-grant }
