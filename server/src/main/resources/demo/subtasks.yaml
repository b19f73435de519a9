wiring:
  - { title: Mark sockets and switches in every room }
  - { title: Decide on the wallbox cable }
  - { title: Photograph all walls before plastering }
acceptance:
  - { title: Open and close every window }
  - { title: Run all taps and drains }
  - { title: Collect the manuals and test records }
