# yaml-language-server: $schema=../../dodosp-dsl/src/main/resources/roster.schema.json
# How many people does the desk need? The schedule has the fewest who can cover it.
roster: Help desk
days: 7
workers: minimal

# Everyone works the same days every week.
edges: cyclic

requests:
  mon..fri: 11.., 9.., 9.., 10.., 12..
  sat: 7..
  sun: 4..

# Five days on, then two off.
bounds:
  consecutive on: 5
  consecutive off: 2
