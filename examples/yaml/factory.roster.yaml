# yaml-language-server: $schema=../../dodosp-dsl/src/main/resources/roster.schema.json
# One pattern for five crews. Each row of the schedule is a week: a crew works its
# own row, then the row below, and after the last row the first.
roster: Bottling line
days: 7
workers: [Crew A, Crew B, Crew C, Crew D, Crew E]
edges: rotating

# Crews on duty.
requests:
  weekdays: 4
  sat: 2
  sun: 1

bounds:
  # Runs carry on from one row's Sunday to the next row's Monday.
  consecutive on: 3..6
  consecutive off: 2..3
  on per week: 4..5
