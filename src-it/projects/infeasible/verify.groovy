def log = new File(basedir, 'build.log').getText('UTF-8')

assert log.contains('desk.roster:5:3: "Front desk" has no schedule')
assert log.contains('Mon 1 Mar to Wed 3 Mar need more work than 3 workers can give.')
assert log.contains('3 workers x 2 = 6, which is 3 short of 9.')
assert log.contains('line 9: allow up to 4 days on in a row (consecutive on: ..4)')
assert log.contains('9 | consecutive on: ..2')
assert !new File(basedir, 'target/rosters/desk.schedule.csv').exists()
