# The invented project.
project:
  projectName: Demo house
  ownerName: The Mustermann family
  address: Am Beispielhang 7, 12345 Musterstadt
  calendar:
    workingDays: [1, 2, 3, 4, 5]
    holidayRegion: DE-BW
    closures:
      - { from: today+45w, to: today+46w, name: Road closed }
