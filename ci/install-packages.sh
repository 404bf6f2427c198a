#!/usr/bin/env bash
# Installs those Debian packages that the build and the tests need and the machine lacks.
set -euo pipefail

missing=()
command -v javac >/dev/null || missing+=(openjdk-17-jdk-headless)
command -v mvn >/dev/null || missing+=(maven)
# The cpu back end compiles and links C.
echo '#include <math.h>' | gcc -E - >/dev/null 2>&1 || missing+=(gcc libc6-dev)
# OpenCL runs on PoCL, and the CUDA source on stand-ins in C++.
[ -f /etc/OpenCL/vendors/pocl.icd ] || missing+=(pocl-opencl-icd)
/sbin/ldconfig -p | grep 'libOpenCL\.so\.1' >/dev/null || missing+=(ocl-icd-libopencl1)
command -v g++ >/dev/null || missing+=(g++)
# Event files are checked with HepMC3's reader.
[ -f /usr/include/HepMC3/LHEF.h ] || missing+=(libhepmc3-dev)
# Plots need a font.
[ -n "$(fc-list 2>/dev/null)" ] || missing+=(fontconfig fonts-dejavu-core)
command -v shellcheck >/dev/null || missing+=(shellcheck)
# The Python package is linted and tested with Debian's own Python.
/usr/bin/python3 -c 'import black, flake8, matplotlib, mypy, numpy, pip, pytest' 2>/dev/null ||
  missing+=(black flake8 mypy python3-matplotlib python3-numpy python3-pip python3-pytest)

if [ ${#missing[@]} -gt 0 ]; then
  as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" -eq 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

if ! command -v nvcc >/dev/null; then
  echo "The CUDA tests need nvcc on the PATH: install the CUDA toolkit. No GPU is needed." >&2
  exit 1
fi
