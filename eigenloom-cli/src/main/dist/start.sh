# Shared by the launchers of the checkout and of the archive. Each fork costs milliseconds, so the
# usual path keeps to the shell's own commands, but for asking about the locale and `ulimit -v`.
#
# A start-up folder holds what lets one jar start quickly on one JVM: an archive of its classes
# and the list of its native libraries. Links name the jar and the JVM, and stamps their dates.

same_date() {
  [ -e "$1" ] && [ -e "$2" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

is_fresh() {
  same_date "$1/jar" "$1/jar.date" && same_date "$1/java" "$1/java.date"
}

# Sets $folder to the start-up folder of $jar and $java, or fails.
find_folder() {
  for folder in "$cache"/start-*; do
    if [ "$folder/jar" -ef "$jar" ] && [ "$folder/java" -ef "$java" ] && is_fresh "$folder"; then
      return 0
    fi
  done
  return 1
}

# Makes a start-up folder, which counts once its last link stands. If Java cannot archive the
# classes, the folder stays without them, so that the attempt is not repeated at every start.
make_folder() (
  mkdir -p "$cache" && [ -w "$cache" ] || exit
  if command -v flock; then
    exec 8>"$cache/lock"
    flock -n 8 || exit
  fi
  for old in "$cache"/start-*; do
    if [ -h "$old/jar" ] && ! is_fresh "$old"; then
      rm -rf "$old"
    fi
  done
  new=$(mktemp -d "$cache/start-XXXXXX") || exit
  trap '[ -h "$new/jar" ] || rm -rf "$new"' EXIT
  trap 'exit 1' HUP INT TERM
  [ $terminal = false ] || echo "Preparing a quick start, once..." >&3
  "$java" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$new/classes" $reserves \
    $EIGENLOOM_OPTS -cp "$jar" org.eigenloom.cli.Rehearsal "$new" &&
    "$java" -Xshare:dump $reserves -XX:SharedClassListFile="$new/classes" \
      -XX:SharedArchiveFile="$new/classes.jsa" -cp "$jar" ||
    rm -f "$new/classes.jsa"
  rm -rf "$new/rehearsal" "$new/classes"
  touch -r "$java" "$new/java.date" && ln -s "$java" "$new/java" &&
    touch -r "$jar" "$new/jar.date" && ln -s "$jar" "$new/jar"
)

# Page faults take a third of a short solve. Huge pages make them few, and glibc is told to keep
# the memory of freed matrices for the next ones.
tune_memory() {
  pages=/sys/kernel/mm/transparent_hugepage/enabled
  tunables=glibc.malloc.mmap_threshold=33554432:glibc.malloc.trim_threshold=134217728
  if [ -r $pages ] && read -r modes <$pages && [ "${modes%"[never]"}" = "$modes" ]; then
    options="$options -XX:+UseTransparentHugePages"
    # Only glibc's first arena gets huge pages.
    tunables=$tunables:glibc.malloc.hugetlb=1:glibc.malloc.arena_max=1:glibc.malloc.top_pad=8388608
  fi
  export GLIBC_TUNABLES="$tunables${GLIBC_TUNABLES:+:$GLIBC_TUNABLES}"
}

# Java cannot open a file whose name is not ASCII in the C locale, which is also what it gets if any
# of the locale's variables names one that is not installed. Then `locale` adds lines of complaint.
choose_locale() {
  case $(locale charmap 2>&1) in
    ANSI_X3.4-1968 | US-ASCII | *[!A-Za-z0-9_.-]* | "") ;;
    *) return 0 ;;
  esac
  for name in C.UTF-8 en_US.UTF-8; do
    if [ "$( (LC_ALL=$name locale charmap) 2>/dev/null)" = UTF-8 ]; then
      export LC_ALL=$name
      return 0
    fi
  done
  command -v locale >/dev/null || export LC_ALL=C.UTF-8
}

# Under `ulimit -v` what the JVM, glibc and OpenBLAS reserve counts as if it were used. So the
# reserves are cut down, and the heap and the threads' buffers get a share of the limit each.
fit_address_space() {
  reserves= roomy=true
  limit=$(ulimit -v 2>/dev/null) || return 0
  case $limit in
    "" | *[!0-9]*) return 0 ;;
  esac
  # In MiB: what a small solve needs, what a core needs for buffers and matrices, what archiving
  # the classes needs, and the most heap that any solve has use for.
  least=1200 per_core=1000 archiving=4000 most_heap=8192
  limit=$((limit / 1024))
  if [ $limit -lt $least ]; then
    echo "error: Virtual memory is limited to $limit MiB (ulimit -v), and Eigenloom needs $least." >&2
    exit 1
  fi
  [ $limit -ge $archiving ] || roomy=false
  export MALLOC_ARENA_MAX=1
  cores=$(env -u OMP_NUM_THREADS -u OMP_THREAD_LIMIT nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)
  if [ $((limit / per_core)) -lt "${cores:-1}" ]; then
    reserves=-XX:ActiveProcessorCount=$((limit / per_core))
  fi
  # The matrices lie off the heap, and classes and compiled code take far less than 64 MiB each.
  reserves="$reserves -Xmx$((limit / 6 < most_heap ? limit / 6 : most_heap))m"
  reserves="$reserves -XX:CompressedClassSpaceSize=64m -XX:ReservedCodeCacheSize=64m"
}

# Usage: start JAR CACHE ARGUMENT...   JAR is an absolute path. CACHE is where start-up folders are
# kept, unless EIGENLOOM_CACHE says otherwise. Options for the JVM come from EIGENLOOM_OPTS.
start() {
  jar=$1 cache=${EIGENLOOM_CACHE-$2}
  shift 2
  if ! java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java"); then
    echo "error: Eigenloom needs Java 17 or later. Install it, or set JAVA_HOME." >&2
    exit 1
  fi
  case $java in
    /*) ;;
    *) java=$PWD/$java ;;
  esac
  terminal=false
  if [ -t 2 ]; then
    terminal=true
  fi
  choose_locale
  export OPENBLAS_NUM_THREADS=1

  # The JVM would log to standard output, which is for results.
  options="-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData"
  case "$EIGENLOOM_OPTS $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $_JAVA_OPTIONS" in
    *-XX:+Use*GC*) ;;
    *) options="$options -XX:+UseSerialGC -XX:NewSize=24m" ;;
  esac
  # The optimising compiler waits until a method has run for about as long as compiling it takes.
  # With the usual thresholds it keeps a core busy with code that a short solve is done with.
  options="$options -XX:Tier4InvocationThreshold=60000 -XX:Tier4CompileThreshold=400000"
  options="$options -XX:Tier4BackEdgeThreshold=600000"
  # The JVM's exit waits for a compilation under way, and a recursive method inlined into itself
  # can take longer to compile than the solve takes to run.
  options="$options -XX:MaxRecursiveInlineLevel=0"
  tune_memory
  fit_address_space

  # An archive cannot be made within a tight address space, and a failure would be remembered.
  if [ -n "$cache" ] &&
    { find_folder ||
      { $roomy && make_folder 3>&2 >/dev/null 2>&1 </dev/null && find_folder; }; } &&
    [ -f "$folder/classes.jsa" ]; then
    # Mapping the archive at its own address saves rewriting every pointer in it.
    options="$options -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
    set -- -XX:SharedArchiveFile="$folder/classes.jsa" -Deigenloom.natives="$folder/natives" \
      -jar "$jar" "$@"
  else
    set -- -jar "$jar" "$@"
  fi
  set -f
  exec "$java" $options $reserves -Deigenloom.terminal=$terminal $EIGENLOOM_OPTS "$@"
}
