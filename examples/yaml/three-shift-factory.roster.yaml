# yaml-language-server: $schema=../../dodosp-dsl/src/main/resources/roster.schema.json
# One pattern for five crews that keep a plant running around the clock. Each row of the
# schedule is a week: a crew works its own row, then the row below, and after the last row the first.
roster: Paper mill
days: 7
workers: [Crew A, Crew B, Crew C, Crew D, Crew E]
edges: rotating

shifts:
  Morning: 06:00..14:00
  Afternoon: 14:00..22:00
  Night: 22:00..06:00

# Crews on duty. A second one does maintenance on two mornings.
requests on Morning:
  daily: 1
  tue, wed: 2
requests on Afternoon:
  daily: 1
requests on Night:
  daily: 1

# All of these carry on from one row's Sunday to the next row's Monday.
bounds:
  rest: 16h..    # so shifts only move forward: mornings, afternoons, nights
  consecutive on: 3..6
  consecutive off: 2..4
  consecutive Morning: 2..4
  consecutive Afternoon: 2..3
  consecutive Night: 2..3
  off after Night: 2..
  hours in any 7 days: ..48h
