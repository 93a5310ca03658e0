#!/bin/sh
# Times whole builds and commands as users meet them, each in a new JVM.
# Usage: cold.sh [RUNS [JAR]], where JAR is the dodosp.jar of a release to compare the command with.
# It needs GNU date, and `mvn install -DskipTests` run at the root.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
version=$(sed -n 's:^  <version>\(.*\)</version>:\1:p' "$root/pom.xml")
runs=${1:-9}
release=${2:+$(realpath "$2")}
[ -f "$root/dodosp-cli/target/dodosp.jar" ] || { echo "Run mvn install -DskipTests first." >&2; exit 2; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# A month for $1 workers, of whom $2 are needed on weekdays and $3 at weekends.
month() {
  cat <<SPEC
days 31 from 2027-03-01
workers $1
edges open
requests {
  weekdays: $2..
  weekends: $3..
}
bounds {
  consecutive on: 2..5
  consecutive off: 2..4
  total on: 14..20
  weekends on: ..3
}
worker W3 { leave: day 3..9 }
worker W4 { prefer off: wed }
SPEC
}

# A jar project with one class, in folder $1, with the plugins $2.
project() {
  mkdir -p "$1/src/main/java" "$1/src/main/rosters"
  echo 'class App {}' > "$1/src/main/java/App.java"
  month 10 5 4 > "$1/src/main/rosters/small.roster"
  month 20 11 7 > "$1/src/main/rosters/middle.roster"
  month 30 17 11 > "$1/src/main/rosters/large.roster"
  cat > "$1/pom.xml" <<POM
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId><artifactId>cold</artifactId><version>1</version>
  <properties><maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target></properties>
  <build><plugins>$2</plugins></build>
</project>
POM
  mvn -q -B -f "$1" verify
}

project without ''
project with "<plugin><groupId>io.github.dodosp</groupId><artifactId>dodosp-maven-plugin</artifactId>
  <version>$version</version>
  <executions><execution><goals><goal>check</goal><goal>generate</goal></goals></execution></executions></plugin>"

# Runs each command in turn, again and again, so that a machine whose speed drifts treats them alike.
# Prints each median, and its ratio to the first.
compare() {
  echo "$1"
  shift
  : > times
  for _ in $(seq "$runs"); do
    for command in "$@"; do
      start=$(date +%s%N)
      eval "$command" > /dev/null
      echo "$((($(date +%s%N) - start) / 1000000)) $command" >> times
    done
  done
  first=
  for command in "$@"; do
    median=$(grep -F " $command" times | sort -n | sed -n "$(((runs + 1) / 2))s/ .*//p")
    first=${first:-$median}
    printf '  %6d ms  %3d%%  %s\n' "$median" "$((100 * median / first))" "$command"
  done
}

build() { mvn -B -q -o -f "$1" verify; }
dodosp() { DODOSP_CACHE=$work/cache "$root/bin/dodosp" "$@" || [ $? = 1 ]; }
released() { java -jar "$release" "$@" || [ $? = 1 ]; }

compare 'A clean build' 'rm -rf without/target; build without' 'rm -rf with/target; build with'
compare 'Nothing has changed' 'build without/pom.xml' 'build with/pom.xml'

month 30 17 11 > feasible.roster
{ month 30 17 11; echo 'requests { day 15..20: 26.. }'; } > infeasible.roster

# The launcher makes its archive of classes in the background, in a folder that it then removes.
dodosp --version >/dev/null
until ls cache/*.jsa >/dev/null 2>&1 && ! ls -d cache/*.d >/dev/null 2>&1; do sleep 1; done
[ -z "$release" ] || compare 'Beside the release' 'released check feasible.roster' 'dodosp check feasible.roster'
compare 'A month for 30 workers' 'dodosp check feasible.roster' 'dodosp check infeasible.roster' \
  'dodosp generate feasible.roster'
