# Invented people at the firms.
architect:
  - { firstName: Erika, lastName: Beispiel, role: Site manager, phone: +49 171 39200 11, email: erika@example.com }
electrician:
  - { firstName: Max, lastName: Muster, role: Foreman, phone: +49 171 39200 12, notes: Best reached before eight. }
plumber:
  - { firstName: Paula, lastName: Probe, role: Foreman, phone: +49 171 39200 13 }
  - { lastName: Platzhalter, role: Accounts, email: accounts@example.com }
