# Invented firms. The numbers are from a range that Germany keeps free for films.
architect:
  name: Studio Lindenhof Architects
  tradeId: trade-architect-design
  phone: +49 30 23125 101
  email: architect@example.com
  address: Musterweg 3, 12345 Musterstadt
surveyor:
  name: Meridian Surveying
  tradeId: trade-architect-design
  phone: +49 30 23125 108
  email: surveyor@example.com
  address: Musterweg 5, 12345 Musterstadt
engineer:
  name: Lot & Last Engineers
  tradeId: trade-architect-design
  phone: +49 30 23125 115
  email: engineer@example.com
  address: Musterweg 7, 12345 Musterstadt
digger:
  name: Erdmann Groundworks
  tradeId: trade-excavation
  phone: +49 30 23125 122
  email: digger@example.com
  acceptedOn: today-72w
  address: Musterweg 9, 12345 Musterstadt
builder:
  name: Steinacker Masonry
  tradeId: trade-masonry
  phone: +49 30 23125 129
  email: builder@example.com
  acceptedOn: today-22w
  warrantyMonths: 48
  address: Musterweg 11, 12345 Musterstadt
scaffolder:
  name: Hochhinaus Scaffolding
  tradeId: trade-other
  phone: +49 30 23125 136
  email: scaffolder@example.com
  address: Musterweg 13, 12345 Musterstadt
carpenter:
  name: Fichtner Timber Frames
  tradeId: trade-carpentry
  phone: +49 30 23125 143
  email: carpenter@example.com
  address: Musterweg 15, 12345 Musterstadt
roofer:
  name: Ziegler Roofing
  tradeId: trade-roofing
  phone: +49 30 23125 150
  email: roofer@example.com
  address: Musterweg 17, 12345 Musterstadt
joiner:
  name: Eichholz Windows and Doors
  tradeId: trade-carpentry
  phone: +49 30 23125 157
  email: joiner@example.com
  address: Musterweg 19, 12345 Musterstadt
electrician:
  name: Funke Electrical
  tradeId: trade-electrical
  phone: +49 30 23125 164
  email: electrician@example.com
  address: Musterweg 21, 12345 Musterstadt
plumber:
  name: Brunner Plumbing and Heating
  tradeId: trade-plumbing
  phone: +49 30 23125 171
  email: plumber@example.com
  address: Musterweg 23, 12345 Musterstadt
plasterer:
  name: Kalkmann Plastering
  tradeId: trade-drywall
  phone: +49 30 23125 178
  email: plasterer@example.com
  address: Musterweg 25, 12345 Musterstadt
floorer:
  name: Ebenmaß Floors
  tradeId: trade-flooring
  phone: +49 30 23125 185
  email: floorer@example.com
  address: Musterweg 27, 12345 Musterstadt
tiler:
  name: Öztürk Tiling
  tradeId: trade-tiling
  phone: +49 30 23125 192
  email: tiler@example.com
  address: Musterweg 29, 12345 Musterstadt
painter:
  name: Weißgerber Painters
  tradeId: trade-painting
  phone: +49 30 23125 199
  email: painter@example.com
  address: Musterweg 31, 12345 Musterstadt
gardener:
  name: Grünwald Gardens
  tradeId: trade-landscaping
  phone: +49 30 23125 206
  email: gardener@example.com
  address: Musterweg 33, 12345 Musterstadt
kitchen-studio:
  name: Herdfeuer Kitchens
  tradeId: trade-other
  phone: +49 30 23125 213
  email: kitchen-studio@example.com
  address: Musterweg 35, 12345 Musterstadt
