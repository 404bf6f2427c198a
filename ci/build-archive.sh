#!/usr/bin/env bash
# Builds target/ee4f-VERSION.tar.gz with its packs, for AVX2 and AVX-512. It needs a C compiler for x86-64.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

package() { mvn -B -ntp -q -Dmaven.test.skip=true -Dmaven.javadoc.skip=true -pl cli -am package; }

# Packs belong to the very jars that made them, so they are made by an archive without any.
rm -rf target/packs target/ee4f-*.tar.gz
package
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tar -xzf target/ee4f-*.tar.gz -C "$work" --strip-components 1

export EE4F_CACHE=$PWD/target/packs EE4F_PACKS=''
for process in leptonic semileptonic hadronic ww; do
  for order in born isr full matched; do
    "$work/bin/ee4f" prepare --backend cpu --instructions avx2,avx512 --process $process --order $order --events 1
  done
done
# The width of the W, for runs that set another mass.
"$work/bin/ee4f" prepare --backend cpu --order born --set mw=80.4
package
ls -l target/ee4f-*.tar.gz
