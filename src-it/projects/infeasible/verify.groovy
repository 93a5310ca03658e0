def log = new File(basedir, 'build.log').getText('UTF-8')

assert log.contains('desk.roster:5:3: "Front desk" has no schedule')
assert log.contains('3 days x at least 3 on duty = 9: Mon 1 Mar to Wed 3 Mar')
assert log.contains('3 workers x 2 days = 6')
assert log.contains('6 is 3 short of 9')
assert log.contains('9 | consecutive on: ..2')
assert !new File(basedir, 'target/rosters/desk.schedule.csv').exists()
