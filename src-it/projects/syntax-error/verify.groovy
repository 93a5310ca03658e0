def log = new File(basedir, 'build.log').getText('UTF-8')

assert log =~ /desk\.roster:4:\d+: error: .*1\.\.2/
assert log =~ /4 \|   daily: 1-2\R.* \| +\^/
assert !log.contains('\tat io.github.dodosp')
