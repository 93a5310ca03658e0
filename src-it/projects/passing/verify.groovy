def log = new File(basedir, 'build.log').getText('UTF-8')

assert new File(basedir, 'target/rosters/desk.schedule.csv').text == '''\
worker,2027-03-01,2027-03-02,2027-03-03,2027-03-04
Ada,X,X,.,.
Ben,L,.,X,X
'''
assert new File(basedir, 'target/rosters/desk.json').text.contains('"file":"desk.roster","status":"feasible"')
assert new File(basedir, 'target/rosters/index.html').text.contains('href="desk.html"')
assert log.count('Wrote ') == 4
assert log.count('desk.roster is unchanged') == 2
assert log.contains('User property: dodosp.timeLimit')
assert !log.contains('validation issues')
