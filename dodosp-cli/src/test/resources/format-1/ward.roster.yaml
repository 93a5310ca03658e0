roster: Ward "B"
days: 14 from 2027-03-01
workers: [Ada, "Roy, Chloé", Emil, 山田, Omar]
edges: open
week starts: sun
continues: february.csv
leave from: leave.csv
requests from: demand.csv column Nurses as min
requests:
  weekends: 1..2
  tue..wed: [2, 2..3]
  day 11, 2027-03-12: ..3
bounds:
  consecutive on: 2..4
  consecutive off: 1..4
  total on: 5..9
  total off: ..9
  on per week: ..5
  weekends on: ..1
  split weekends: 0
group seniors: [Ada, Emil]
requests for seniors: {weekdays: 1..}
bounds for seniors: {total on: 7..10}
worker Ada:
  before: on 3
  on: day 1
  off: 2027-03-10
  prefer on: day 10
worker Roy, Chloé:
  leave: day 4..5
  prefer off: fri
  total on: ..6
