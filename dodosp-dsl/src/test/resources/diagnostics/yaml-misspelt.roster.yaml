dayz: 2027-01-04..2027-01-31
wrokers: [Ada, Ben]
edges: opn
requests:
  dayly: 3
  mon-fri: 2
  sat: 3-5
  sun:
  day 0: 5..3
bounds:
  totl on: 3
  leave: mon
  edges: open
worker Adda:
  leave: [2027-01-05, 06/01/2027]
total on: 3
colour: blue
