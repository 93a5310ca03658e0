# yaml-language-server: $schema=../../dodosp-dsl/src/main/resources/roster.schema.json
# Four weeks of early, late and night shifts under working-time rules.
roster: Birch Ward
days: 2027-03-01..2027-03-28
workers: [Asha, Boris, Carys, Dara, Efe, Femi, Greta, Hugo, Imke, Jonas, Keira, Luis]
edges: open
zone: Europe/London    # for calendars; the clocks go forward on 28 March

# The shifts overlap for the handover. Breaks are unpaid.
shifts:
  Early: 07:00..15:00 counts 7h30
  Late: 13:30..21:30 counts 7h30
  Night: 21:00..07:30 counts 10h
leave counts: 7h30 during weekdays

requests on Early:
  daily: 2..3
  prefer weekdays: 3 cost 10 under    # a third nurse for the ward round
requests on Late:
  daily: 2
requests on Night:
  daily: 2

# A senior nurse is in charge every night.
group seniors: [Asha, Boris, Carys, Dara, Efe, Femi]
requests on Night for seniors:
  daily: 1..

bounds:
  rest: 11h..                     # so no Early after a Late
  hours in any 7 days: ..55h
  total hours: 120h..157h30
  consecutive on: ..5
  consecutive Night: 2..4
  off after Night: 2..
  weekends on: ..3
  prefer split weekends: 0 cost 5

worker Asha:
  leave: 2027-03-15..2027-03-21

worker Hugo:
  before: Night 2    # the last two nights of February
  prefer not Late: thu cost 2

# Newly qualified: no nights yet, and always beside a senior.
worker Luis:
  only: Early, Late
  with: seniors
