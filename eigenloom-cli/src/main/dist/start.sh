# Shared by the launchers of the checkout and of the archive.

# Usage: start JAR ARGUMENT...   Options for the JVM come from EIGENLOOM_OPTS.
start() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  if ! command -v "$java" >/dev/null 2>&1; then
    echo "error: Eigenloom needs Java 17 or later. Install it, or set JAVA_HOME." >&2
    exit 1
  fi
  terminal=false
  if [ -t 2 ]; then
    terminal=true
  fi
  # In the C locale Java cannot open a file whose name is not ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
  esac
  set -f
  exec "$java" -XX:+UseSerialGC -Deigenloom.terminal=$terminal $EIGENLOOM_OPTS -jar "$@"
}
