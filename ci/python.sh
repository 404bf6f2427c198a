#!/usr/bin/env bash
# Lints the Python code, installs the package with pip, and tests it on the archive and the kernels
# that `mvn verify` has left.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

python=${PYTHON:-/usr/bin/python3}
sources=(python ci/validate_threshold.py)
"$python" -m black --check --quiet --config python/pyproject.toml "${sources[@]}"
"$python" -m flake8 --max-line-length 100 --extend-ignore E203 "${sources[@]}"
"$python" -m mypy --config-file python/pyproject.toml --cache-dir target/mypy "${sources[@]}"

rm -rf target/python
"$python" -m pip install --quiet --no-index --no-deps --root-user-action ignore --target target/python ./python
tar -xzf target/ee4f-*.tar.gz -C target/python
EE4F=$(echo "$PWD"/target/python/ee4f-*/bin/ee4f) \
  EE4F_CACHE=$PWD/target/test-cache PYTHONPATH=target/python PYTHONDONTWRITEBYTECODE=1 \
  "$python" -m pytest --quiet -p no:cacheprovider python/tests
