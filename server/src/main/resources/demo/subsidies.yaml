# Invented programs.
heating-grant:
  name: Heating grant
  reductionType: percentage
  reductionValue: 30
  maximumAmount: 28000
  applicationStatus: approved
  eligibility: A heat pump and the heating that it feeds.
battery-grant:
  name: Town battery bonus
  reductionType: fixed
  reductionValue: 1500
  applicationDeadline: today+6w
  eligibility: Apply before the panels go up.
