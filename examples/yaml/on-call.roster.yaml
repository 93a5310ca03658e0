# yaml-language-server: $schema=../../dodosp-dsl/src/main/resources/roster.schema.json
# A quarter of on-call duty: one engineer holds the pager each day.
roster: Platform on-call
days: 2027-04-05..2027-06-27
workers: [Ines, Jamal, Kaito, Lena, Mateo, Noor]
edges: open

requests:
  daily: 1

bounds:
  consecutive on: 2..4    # few handovers, and nobody worn out
  consecutive off: 7..    # a clear week between turns
  total on: 12..16        # 84 days, shared fairly
  weekends on: ..3
  split weekends: 0       # whoever has Saturday has Sunday

# The two newest take a lighter share, and stay off the pager on release days.
group newcomers: [Mateo, Noor]
bounds for newcomers:
  total on: 8..12
requests for newcomers:
  2027-04-28, 2027-05-26, 2027-06-23: 0

worker Ines:
  before: on 2    # had the pager on the weekend before

worker Lena:
  leave: 2027-05-10..2027-05-23
