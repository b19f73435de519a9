# What the invented family buys itself.
bath-tiles:
  name: Bathroom tiles
  category: hic-fixtures
  status: arrived
  areaId: $bathroom
  orderDate: today-25w
  earliestDeliveryDate: today-6w
  actualDeliveryDate: today-4w
bathtub:
  name: Bathtub
  category: hic-fixtures
  status: scheduled
  vendorId: $plumber
  areaId: $bathroom
  orderDate: today-15w
  earliestDeliveryDate: today+6w
  latestDeliveryDate: today+10w
appliances:
  name: Oven, hob and dishwasher
  category: hic-appliances
  status: purchased
  vendorId: $kitchen-studio
  areaId: $kitchen-area
  orderDate: today-5w
  earliestDeliveryDate: today+60w
  latestDeliveryDate: today+70w
lamps: { name: Ceiling lamps, category: hic-decor, quantity: 14, areaId: $house }
sofa:
  name: Sofa
  category: hic-furniture
  areaId: $living-room
  earliestDeliveryDate: today+85w
  latestDeliveryDate: today+120w
wardrobe: { name: Wardrobe, category: hic-furniture, areaId: $bedroom }
