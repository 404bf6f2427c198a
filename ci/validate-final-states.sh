#!/usr/bin/env bash
# Holds every column of the stored final states beyond CC11 against RECOLA's, in units of born: to
# 1e-7 on every point, and to 1e-11 in the median.
# Usage: [STATES="u_dx_em_vex ..."] ci/validate-final-states.sh [options of ee4f eval]
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
ee4f=${EE4F:-$root/ee4f}
failed=0

for table in "$root"/validation/src/main/resources/reference/amplitudes/*_*.tsv; do
  name=$(basename "$table" .tsv)
  [[ -z ${STATES:-} || " $STATES " == *" ${name%-*} "* ]] || continue
  process=$(sed -n '1s/.*"\(.*\)"/\1/p' "$table")
  "$ee4f" eval "${table%.tsv}.points" --process "$process" "$@" |
    LC_ALL=C awk -F '\t' '
      /^#/ { next }
      /^born/ { file++; row = 0; for (i = 1; i <= NF; i++) names[file, i] = $i; next }
      file == 1 { row++; for (i = 1; i <= NF; i++) stored[row, names[1, i]] = $i; next }
      {
        row++; worst = 0
        for (i = 1; i <= NF; i++) {
          if (names[2, i] == "accuracy") continue
          distance = $i ~ /NaN/ ? 1 : ($i - stored[row, names[2, i]]) / stored[row, "born"]
          if (distance ^ 2 > worst ^ 2) worst = distance < 0 ? -distance : distance
        }
        printf "%.1e\n", worst
      }' "$table" - | LC_ALL=C sort -g |
    LC_ALL=C awk -v name="$name" '
      { distance[NR] = $1 }
      END {
        median = distance[int(NR / 2) + 1]
        printf "%-24s median %s, worst %s\n", name, median, distance[NR]
        exit !(NR > 0 && median < 1e-11 && distance[NR] < 1e-7)
      }' || failed=1
done
exit $failed
