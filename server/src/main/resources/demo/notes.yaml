wiring:
  - content: Two more sockets on the kitchen island, and network cable to both children's rooms. Three days more.
screed:
  - content: They need water and a 32 A connection on the day.
