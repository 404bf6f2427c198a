#!/usr/bin/env bash
# Runs the physics on Oclgrind, which simulates a GPU, in the blocks that a GPU gets. It has to find
# no data race, bad address or wrong call, and to give the digits of the cpu back end.
# Needs Debian's oclgrind, and 3 GB. Usage: ci/oclgrind.sh [PROCESS]
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
process=${1:-leptonic}
ee4f=${EE4F:-./ee4f}
fail() { echo "FAILED: $*" >&2; exit 1; }
command -v oclgrind >/dev/null || fail "apt-get install oclgrind"
"$ee4f" --version
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

checks=(--data-races)
simulated() {
  oclgrind "${checks[@]}" --check-api --global-mem-size $((2 << 30)) --log "$folder/log" "$@"
  [ ! -s "$folder/log" ] || { head -n 40 "$folder/log" >&2; fail "Oclgrind objects to $*"; }
}

compare() {
  # One thread, since Oclgrind cannot serve several.
  local command=("$ee4f" eval "$@" --process "$process" --threads 1)
  "${command[@]}" --backend cpu >"$folder/expected"
  simulated "${command[@]}" --backend opencl >"$folder/found"
  diff "$folder/expected" "$folder/found" || fail "eval $* differs from cpu"
  echo "ok: eval $* (${checks[*]})"
}

simulated mvn -B -q -Dquick -pl compute test '-Dtest=OpenClTest#flowsGiveThemToo'
echo "ok: packing and sums"
compare examples/ww-200.points --order born
compare examples/ww-photon-200.points
# To follow races through the loop for a whole block takes too much memory. So that is done for two
# points and 8 workers, and the block of 16 x 16 gets the other checks.
awk '!/^#/ && ++count <= 2' examples/ww-200.points >"$folder/two.points"
checks=(--data-races --max-wgsize 16)
compare "$folder/two.points"
checks=(--max-wgsize 256)
compare examples/ww-200.points
