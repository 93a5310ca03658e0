def log = new File(basedir, 'build.log').getText('UTF-8')

assert new File(basedir, 'north/target/rosters/ward.schedule.csv').readLines().size() == 4
assert new File(basedir, 'south/target/rosters/ward.schedule.csv').readLines().size() == 6
assert log.count('No .roster or .roster.yaml file found in') == 1 // the parent has none
assert !(log =~ /(?i)not marked (as thread-safe|@threadSafe)/)
