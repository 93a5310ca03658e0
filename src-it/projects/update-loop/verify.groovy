def log = new File(basedir, 'build.log').getText('UTF-8')
def lock = new File(basedir, 'src/main/rosters/desk.lock.csv').text

assert log.contains('Ada works on Wed 3 Mar, during leave.')
assert log.contains('mvn dodosp:update')
assert log.contains('2 cells changed')
assert lock.endsWith('Ada,X,X,L,.,.,.\nBen,.,.,X,X,X,X\n')
assert new File(basedir, 'target/rosters/desk.schedule.csv').text == lock
