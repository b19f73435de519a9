# The invented house and its plot.
house: { name: House, color: '#0F766E' }
ground-floor: { name: Ground floor, parentId: $house, sortOrder: 0 }
hall: { name: Hall and stairs, parentId: $ground-floor }
kitchen-area: { name: Kitchen, parentId: $ground-floor }
living-room: { name: Living room, parentId: $ground-floor }
utility-room: { name: Utility room, parentId: $ground-floor }
upper-floor: { name: Upper floor, parentId: $house, sortOrder: 1 }
bathroom: { name: Bathroom, parentId: $upper-floor }
bedroom: { name: Bedroom, parentId: $upper-floor }
roof: { name: Roof, parentId: $house, sortOrder: 2 }
facade: { name: Facade, parentId: $house, sortOrder: 3 }
plot: { name: Plot, color: '#65A30D', sortOrder: 1 }
drive: { name: Driveway, parentId: $plot }
garden-area: { name: Garden, parentId: $plot }
