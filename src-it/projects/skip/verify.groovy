def log = new File(basedir, 'build.log').getText('UTF-8')

assert log.count('Rosters are skipped.') == 2
assert !new File(basedir, 'target/rosters').exists()
