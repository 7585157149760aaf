# shellcheck shell=sh
# Sourced by the launchers: finds Java 17 or later, and sets $java and $java_version.

fail() {
  printf 'rampline: %s\n' "$1" >&2
  exit 1
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null; then
  [ -z "${JAVA_HOME:-}" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java"
  fail "Java 17 or later is needed; install it, and put it on PATH or set JAVA_HOME"
fi

# Unlike -version, this starts no virtual machine. Java 8 calls itself 1.8.
java_version=$("$java" -fullversion 2>&1 | sed -nE 's/.*full version "(1\.)?([0-9]+).*/\2/p')
[ -n "$java_version" ] || fail "$java does not run; Java 17 or later is needed"
[ "$java_version" -ge 17 ] ||
  fail "Java 17 or later is needed, but $java is Java $java_version; set JAVA_HOME to a newer one"
