#!/bin/sh
# Installs the last commit both ways that docs/install.md gives, each into an empty local repository, and schedules a ward
# with the command, and with the goals from a project elsewhere, online and then offline.
# The two builds must give the same jars.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
version=$(git -C "$root" show HEAD:pom.xml | sed -n 's:^  <version>\(.*\)</version>:\1:p')
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Runs Maven in folder $1 with the local repository $2.
maven() {
  folder=$1 repository=$2
  shift 2
  (cd "$folder" && mvn -B "-Dmaven.repo.local=$work/$repository" "$@") >log 2>&1 || { cat log; exit 1; }
}

# Uses the plugin from a new project $1, with the local repository $2 and the lines $3 in its POM.
use() {
  cp -R first/src-it/projects/passing "$1"
  sed "s|@project.version@|$version|; s|<build>|$3<build>|" first/src-it/projects/passing/pom.xml >"$1/pom.xml"
  printf 'days 7 from 2027-03-01\nworkers 3\nrequests { daily: 2 }\n' >"$1/src/main/rosters/desk.roster"
  cp "$ward" "$1/src/main/rosters/nurses.roster"
  for mode in --no-transfer-progress --offline; do
    rm -rf "$1/target" "$1"/src/main/rosters/*.lock.csv
    maven "$1" "$2" $mode dodosp:help dodosp:size -Ddodosp.includes=desk.roster
    maven "$1" "$2" $mode dodosp:update verify -Ddodosp.formats=csv,json,html,ics,xlsx,md
    cmp "$1/src/main/rosters/desk.lock.csv" "$1/target/rosters/desk.schedule.csv"
    cmp "$1/target/rosters/nurses.schedule.csv" first-run/three-shift-ward.schedule.csv
  done
}

git clone -q "file://$root" first
ward=$work/first/examples/src/main/rosters/three-shift-ward.roster
MAVEN_OPTS="-Dmaven.repo.local=$work/one" DODOSP_CACHE='' first/bin/dodosp generate --out first-run "$ward" >log
echo "The launcher's first run: passed."

maven first one install -DskipTests
use installed one ''
echo "From a clone: passed, online and offline."

git clone -q "file://$root" second
cp -R one builder
rm -r builder/io/github/dodosp
(export TZ=Asia/Tokyo && maven second builder deploy -DskipTests "-DaltDeploymentRepository=team::file://$work/team")
use deployed two "<pluginRepositories><pluginRepository><id>team</id><url>file://$work/team</url></pluginRepository></pluginRepositories>"
java -jar "$(find team -name 'dodosp-cli-*-all.jar')" generate --out packaged "$ward" >log
cmp packaged/three-shift-ward.schedule.csv first-run/three-shift-ward.schedule.csv
echo "From a file repository: passed, online and offline, and as a command."

jars() { (cd "$1/io/github/dodosp" && find . -name '*.jar' -exec cksum {} + | sort -k3); }
jars one >one.sums
jars builder >builder.sums
diff one.sums builder.sums
echo "Both builds gave the same $(wc -l <one.sums) jars."
