# yaml-language-server: $schema=../../dodosp-dsl/src/main/resources/roster.schema.json
# Two weeks in a shop where most contracts are part-time.
roster: Corner Books
days: 2027-09-06..2027-09-19
workers: [Marta, Nils, Odile, Pavel, Quinn, Rosa, Sami]
edges: open

# Breaks are unpaid.
shifts:
  Open: 08:30..17:00 counts 8h
  Close: 11:30..20:00 counts 8h
  Lunch: 11:00..15:00
  Evening: 16:00..20:00
shift group closing: [Close, Evening]

# The shop is shut on Sundays.
requests:
  sun: 0
requests on Open:
  mon..sat: 1
requests on closing:
  mon..sat: 2    # nobody locks up alone
requests on Lunch:
  mon..sat: 1..2
  prefer sat: 2 cost 5

# Somebody with a key opens and closes.
group keyholders: [Marta, Nils, Odile]
requests on Open for keyholders:
  mon..sat: 1
requests on closing for keyholders:
  mon..sat: 1..

# The part-time contract, which holds for all who have no other.
bounds:
  hours per week: 16h..24h
  on per week: ..5
  prefer rest: 13h.. cost 2    # avoid opening after closing

group full-time: [Marta, Nils]
bounds for full-time:
  hours per week: 36h..40h

group students: [Rosa, Sami]
bounds for students:
  hours per week: 8h..12h
  only: Lunch, Evening
requests on Lunch for students:
  weekdays: 0    # lectures

worker Pavel:
  only: Lunch    # school hours
  prefer off: sat

worker Quinn:
  off: wed
