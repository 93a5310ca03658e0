#!/bin/sh
# Runs the projects of src-it under each Maven below, on each JDK that is named. Maven itself is fetched as an artifact.
set -eu
[ $# -gt 0 ] || { echo "usage: $0 JAVA_HOME..." >&2; exit 2; }
cd "$(dirname "$0")/.."
mavens=${MAVEN_VERSIONS:-3.8.1 3.9.16 4.0.0-rc-4}
homes=$PWD/target/matrix
mkdir -p "$homes"

failed=0
for version in $mavens; do
  home=$homes/apache-maven-$version
  [ -d "$home" ] || mvn -B -q -N org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
    "-Dartifact=org.apache.maven:apache-maven:$version:zip:bin" "-DoutputDirectory=$homes" -Dmdep.overWriteReleases
  for jdk in "$@"; do
    log=$homes/$version-$(basename "$jdk").log
    result=passed
    mvn -B verify -pl src-it -am -DskipTests -Dinvoker.skip=false -Dinvoker.showVersion \
      "-Dinvoker.mavenHome=$home" "-Dinvoker.javaHome=$jdk" >"$log" 2>&1 || { result="FAILED, see $log"; failed=1; }
    echo "Maven $version on $jdk: $result"
  done
done
exit $failed
