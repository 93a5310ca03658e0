#!/bin/sh
# Times whole builds and commands as users meet them, each in a new JVM.
# It needs hyperfine, and `mvn install -DskipTests` run at the root.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
version=$(sed -n 's:^  <version>\(.*\)</version>:\1:p' "$root/pom.xml")
runs=${1:-10}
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

echo 'A clean build'
hyperfine --runs "$runs" --prepare 'rm -rf with/target without/target' \
  'mvn -q -o -f without verify' 'mvn -q -o -f with verify'
echo 'Nothing has changed'
hyperfine --runs "$runs" --warmup 1 'mvn -q -o -f without verify' 'mvn -q -o -f with verify'

echo 'The command, on a month for 30 workers'
month 30 17 11 > feasible.roster
{ month 30 17 11; echo 'requests { day 15..20: 26.. }'; } > infeasible.roster
dodosp="java -jar '$root/dodosp-cli/target/dodosp.jar'"
hyperfine --runs "$runs" --ignore-failure \
  "$dodosp check feasible.roster" "$dodosp check infeasible.roster" "$dodosp generate feasible.roster"
