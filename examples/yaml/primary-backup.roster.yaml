# yaml-language-server: $schema=../../dodosp-dsl/src/main/resources/roster.schema.json
# Six weeks on call with two pagers: the primary is paged first, the backup if there is no answer.
roster: Payments on-call
days: 2027-05-03..2027-06-13
workers: [Anouk, Bilal, Cora, Dmitri, Esme, Finn]
edges: open
zone: Europe/Amsterdam

# Each post takes a whole person, so each is a shift. Both last until the next morning.
shifts:
  Primary: 09:00..09:00
  Backup: 09:00..09:00

requests on Primary:
  daily: 1
requests on Backup:
  daily: 1

bounds:
  # Pagers change hands on Monday and Friday, and nobody has two turns in a row.
  starts Primary: mon, fri
  starts Backup: mon, fri
  consecutive on: 3..4
  off after Primary: 7..
  total Primary: 6..8
  total Backup: 6..8
  weekends on in any 3 weeks: ..1

# The two newest are never on call together.
group newcomers: [Esme, Finn]
requests for newcomers:
  daily: ..1

worker Bilal:
  leave: 2027-05-17..2027-05-23

worker Cora:
  before: Primary 3    # had the pager on the weekend before
  prefer not Primary: 2027-06-04..2027-06-06 cost 3
