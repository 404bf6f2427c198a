#!/usr/bin/env bash
# Times runs with an empty and with a warm cache: seconds of the wall clock, and of all CPUs.
# Usage: ci/time-start.sh [LAUNCHER], which may be that of another release.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
ee4f=${1:-$root/ee4f}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
EE4F_CACHE=$work/build "$ee4f" --version

# timed NAME CACHE OPTIONS...
timed() {
  local TIMEFORMAT='%R %U %S' name=$1
  export EE4F_CACHE=$work/$2
  shift 2
  { time "$ee4f" run "$@" --backend cpu --out "$work/run" --overwrite >"$work/log" 2>&1; } 2>"$work/time" ||
    { cat "$work/log"; exit 1; }
  awk -v name="$name" '{ printf "%-22s %7.2f %7.2f  ", name, $1, $2 + $3 }' "$work/time"
  grep '^cross section' "$work/log" | tr -s ' '
}

timed "cold paper's card" paper "$root/examples/paper-200.toml"
timed "cold u d~ e- ve~" single-w --process "u d~ e- ve~" --sqrts 240
timed "cold ww" ww --process ww --sqrts 240
for _ in 1 2 3 4 5; do
  timed "warm" paper --order full --points 100
  timed "warm ww" ww --process ww --order full --points 1000 # Its 77 integrals need at least 770.
done
