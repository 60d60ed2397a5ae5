#!/bin/sh
# Runs the Maven version that this project needs. The installed mvn fetches it by coordinates, once per user.
set -eu

version=3.9.16
cache="${XDG_CACHE_HOME:-$HOME/.cache}/redoubt"
maven="$cache/apache-maven-$version"

if [ ! -x "$maven/bin/mvn" ]; then
    if ! command -v mvn >/dev/null 2>&1; then
        echo "mvnw: Maven is not installed. Install any version (Debian and Ubuntu: apt-get install maven)." >&2
        exit 2
    fi
    mkdir -p "$cache"
    work=$(mktemp -d "$cache/download.XXXXXX")
    trap 'rm -rf "$work"' EXIT
    (
        cd "$work"
        mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
            "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2
        tar -xzf apache-maven-*.tar.gz
    )
    [ -d "$maven" ] || mv "$work/apache-maven-$version" "$maven"
    rm -rf "$work"
fi

# Without this flag, third-party POMs send Maven to repositories of their own.
exec "$maven/bin/mvn" --ignore-transitive-repositories "$@"
