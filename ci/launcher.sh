#!/usr/bin/env bash
# Runs ee4f under the limits, Java options and accounts that cluster nodes have.
# The accounts and the container need root, and an ee4f that every user can read.
set -euo pipefail
ee4f=${EE4F:-$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)/ee4f}
"$ee4f" --version
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
chmod 755 "$work"
cd "$work"
fail() { cat "$work/log" >&2; echo "FAILED: $*" >&2; exit 1; }

# Takes the exit status, a pattern for the output, and a command.
expect() {
  local status=0
  ("${@:3}") >log 2>&1 || status=$?
  [ "$status" -eq "$1" ] && grep -q -E -e "$2" log || fail "${*:3}"
  echo "ok: ${*:3}"
}
one_sentence() {
  [ "$(grep -c -v -E '^ee4f: (Deriving|Compiling|compiling|[0-9.]+ GeV)' log)" -eq 1 ] || fail "more than one sentence"
}
limited() { ulimit "$1" "$2" && "${@:3}"; }
flags() { EE4F_JAVA_OPTS="${EE4F_JAVA_OPTS:-} -XX:+PrintCommandLineFlags" "$ee4f" --version; }
with() { export "${1?}" && "${@:2}"; }
heap() { echo "MaxHeapSize=$(($1 << 20)) "; }

full=(run --order full --events 100 --precision 0.02 --overwrite --out full)
expect 0 'fb' limited -v 3000000 "$ee4f" "${full[@]}"
expect 0 'fb' limited -v 2000000 "$ee4f" "${full[@]}"
expect 0 'cpu +- +yes' limited -d 1500000 "$ee4f" devices
expect 1 'ulimit -v or -d allows too little' limited -v 500000 "$ee4f" devices
expect 1 'does not start' limited -v 3000000 with EE4F_JAVA_OPTS=-Xmx4g "$ee4f" devices
one_sentence
expect 1 'set EE4F_JAVA_OPTS=-Xmx' with EE4F_JAVA_OPTS=-Xmx12m "$ee4f" "${full[@]}"
one_sentence

for variable in JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS; do
  for options in -XX:+UseG1GC '-XX:+UseSerialGC -Xms64g' '-XX:+UseConcMarkSweepGC -XX:MaxPermSize=1g'; do
    expect 0 '^ee4f [0-9]' with "$variable=$options" "$ee4f" --version
  done
  expect 0 '^ee4f [0-9]' limited -v 3000000 with "$variable=-Xmx64g" "$ee4f" --version
  expect 0 "$(heap 777)" with "$variable=-Xmx128m" with EE4F_JAVA_OPTS=-Xmx777m flags
done
expect 0 '\+UseG1GC' with EE4F_JAVA_OPTS=-XX:+UseG1GC flags
expect 0 "$(heap 500)" with SLURM_MEM_PER_NODE=1000 flags
expect 0 "$(heap 600)" with SLURM_MEM_PER_CPU=400 with SLURM_CPUS_ON_NODE=3 flags

unmasked() { umask 000 && "$@"; }
expect 0 'cpu +- +yes' unmasked with "EE4F_CACHE=$work/cache/ee4f" "$ee4f" devices
[ -z "$(find cache -perm /022)" ] || fail "others can write compiled kernels"

if [ "$UID" -ne 0 ]; then
  echo "skipped without root: the container and the accounts"
  exit
fi

# In a mount namespace, a folder of ours stands for the control groups, with a limit at their root.
mkdir -p groups/memory
echo $((1200 << 20)) | tee groups/memory.max >groups/memory/memory.limit_in_bytes
# shellcheck disable=SC2016
mounted() { unshare --mount sh -c 'mount $1 "$2" "$3" && shift 3 && exec "$@"' sh "$@"; }
expect 0 "$(heap 600)" mounted --bind groups /sys/fs/cgroup \
  env EE4F_JAVA_OPTS=-XX:+PrintCommandLineFlags "$ee4f" --version

mkdir -m 1777 tmp
mkdir -m 777 here noexec
as() {
  cd here && umask "$2"
  setpriv --reuid="$1" --regid="$1" --clear-groups env -i "PATH=$PATH" "JAVA_HOME=${JAVA_HOME:-}" \
    "TMPDIR=$work/tmp" "${@:3}"
}
# What lies at JOCL's usual name is not loaded.
echo 'no library' >tmp/libJOCL_2_0_5-linux-x86_64.so
expect 0 'opencl +0 +yes' as 54321 077 "$ee4f" devices
expect 0 'opencl +0 +yes' as 54322 022 HOME=/nonexistent "$ee4f" devices
expect 0 'fb' as 54321 022 HOME=/ "$ee4f" run --order born --points 10000 --out born
[ "$(ls -A here)" = born ] || fail "files were left in the working directory: $(ls -A here)"
left=$(find tmp -mindepth 1 -maxdepth 1 -name 'ee4f-*' -printf '%f %m\n' | sort | xargs)
[ "$left" = "ee4f-54321 700 ee4f-54322 700" ] || fail "the temporary folder holds $left"
expect 0 'opencl +0 +yes' mounted '-t tmpfs -o noexec' none noexec env "TMPDIR=$work/noexec" "$ee4f" devices
