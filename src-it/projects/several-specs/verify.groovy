def log = new File(basedir, 'build.log').getText('UTF-8')
def out = new File(basedir, 'target/rosters')

assert log.contains('2 of 3 specs failed')
assert log.contains('crowded.roster:3:12: "crowded" has no schedule')
assert log.contains('south/ward.roster:4:14: "ward" has no schedule:')
assert log.contains('the rules for Ada cannot all be kept')
assert !log.contains('idea.roster')
assert new File(out, 'north/ward.schedule.csv').readLines().size() == 4
assert new File(out, 'south/ward.json').text.contains('"kind":"worker"')
assert !new File(out, 'south/ward.schedule.csv').exists()
