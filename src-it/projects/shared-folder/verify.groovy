def log = new File(basedir, 'build.log').getText('UTF-8')
def index = new File(basedir, 'site/index.html').getText('UTF-8')

assert index.contains('2 specs') && index.contains('href="north.html"') && index.contains('href="south.html"')
assert log.contains('was written for another spec of this name')
assert new File(basedir, 'site/north.schedule.csv').readLines().size() == 4
