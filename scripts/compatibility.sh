#!/bin/sh
# Fails if a program written against the Java API of a commit would not compile or link against the working tree.
set -eu
[ $# = 1 ] || { echo "usage: $0 COMMIT" >&2; exit 2; }
cd "$(dirname "$0")/.."
commit=$(git rev-parse --verify "$1^{commit}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git archive "$commit" | tar -x -C "$work"
(cd "$work" && mvn -B -q package -Dmaven.test.skip -pl dodosp-api -am)
mv "$work"/dodosp-api/target/dodosp-api-*.jar "$work/baseline.jar"

mvn -B -q verify -Dmaven.test.skip -Dmaven.javadoc.skip -Dmaven.source.skip -pl dodosp-api -am "-Dbaseline.jar=$work/baseline.jar"
echo "The API is compatible with $1."
