# yaml-language-server: $schema=../../dodosp-dsl/src/main/resources/roster.schema.json
# Four weeks on a hospital ward. Change a number, run the build again, and see what follows.
roster: Maple Ward
days: 2027-03-01..2027-03-28
workers: [Amara, Bruno, Chen, Dagny, Emil, Farah, Goran, Hana, Ilse]

# The ward was staffed before these weeks and will be after them,
# so a run that touches the first or last day may be short.
edges: open

# How many are on duty. A later line replaces an earlier one.
requests:
  weekdays: 5..6
  weekends: 3..4
  2027-03-17: 6   # theatre day

bounds:
  consecutive on: 2..5
  consecutive off: 2..4
  total on: 16..19
  weekends on: ..2

# One of those on duty is always a senior nurse.
group seniors: [Amara, Bruno, Farah]
requests for seniors:
  daily: 1..

# A group's bound takes the place of the common one.
group part-timers: [Dagny, Ilse]
bounds for part-timers:
  total on: 10..12
  on per week: ..3

worker Amara:
  leave: 2027-03-08..2027-03-14
  total on: 12..15

worker Dagny:
  off: fri

worker Goran:
  before: on 4   # the last four days of February
  on: 2027-03-17
