# A first roster. Change a line, run `dodosp generate` or `mvn verify` again, and see what follows.
roster: @title@
days: @days@
workers: [Ada, Ben, Cleo, Dev, Eli]

# Work goes on before and after these days, so a run that touches the first or last may be short.
edges: open

# How many are on duty: 3 is exactly three, 1..2 is one or two, and 2.. is two or more.
# A later line replaces an earlier one, so a single date can follow.
requests:
  weekdays: 3
  weekends: 1..2

# These hold for every worker. A rule with `prefer` may be broken, at its cost.
bounds:
  consecutive on: 2..5    # days on in a row
  consecutive off: 2..    # days off in a row
  weekends on: ..2
  prefer split weekends: 0 cost 5

# One worker's leave and wishes.
worker Cleo:
  leave: @leave@
  prefer off: fri

# For shifts, name them and ask for each:
#
# shifts:
#   Early: 07:00..15:00
#   Late: 14:00..22:00
# requests on Early: {daily: 1..}
# requests on Late: {weekdays: 1..}
