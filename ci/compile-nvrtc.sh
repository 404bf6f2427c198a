#!/usr/bin/env bash
# Fetches the real NVRTC, and has the cuda back end's own code compile every kernel with it. NVRTC
# lies in CUDA_HOME, off the loader's path. No GPU is needed.
# Usage: [ARCHITECTURES="sm_80 sm_100"] ci/compile-nvrtc.sh [PROCESS...]
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
[ $# -gt 0 ] || set -- leptonic semileptonic hadronic
ee4f=${EE4F:-./ee4f}
folder=target/nvrtc

"$ee4f" fetch-nvrtc --out $folder/home
rm -rf $folder/sources
for process in "$@"; do
  "$ee4f" kernels --target cuda --process "$process" --out "$folder/sources/$process" >/dev/null
done
mvn -B -q -Dquick -pl compute test-compile dependency:build-classpath \
  -Dmdep.includeScope=runtime -Dmdep.outputFile="$PWD/$folder/classpath" >&2
for architecture in ${ARCHITECTURES:-sm_80 sm_100}; do
  # An empty cache, so that no NVRTC that was fetched into the user's comes first.
  CUDA_HOME=$PWD/$folder/home EE4F_CACHE=$folder/no-cache \
    find $folder/sources -name '*.cu' -exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" \
    -cp "compute/target/classes:compute/target/test-classes:$(cat $folder/classpath)" \
    org.ee4f.internal.runtime.cuda.NvrtcSession "$architecture" {} +
done
