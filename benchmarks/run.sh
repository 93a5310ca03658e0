#!/bin/sh
# Runs a benchmark. `run.sh help` lists them. It builds first if a source has changed, so that no figure is of older code.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
libraries=$root/benchmarks/target/classpath.txt
built=$root/benchmarks/target/built

changed() {
  find "$root"/pom.xml "$root"/*/pom.xml "$root"/*/src/main -newer "$built" | grep -q .
}

if [ ! -f "$built" ] || [ ! -f "$root/dodosp-cli/target/dodosp.jar" ] || changed; then
  (cd "$root" && mvn -B -q -Pbenchmarks -Dmaven.test.skip package -pl benchmarks -am) >&2
  touch "$built"
fi
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Xmx1g "-Ddodosp.checkout=$root" \
  -classpath "$root/benchmarks/target/classes:$(cat "$libraries")" \
  io.github.dodosp.internal.benchmark.Main "$@"
