# shellcheck shell=bash disable=SC2154
build wheel
"$root/scripts/install-packages" python
# Debian's Python, whose NumPy the environment can then see without a download.
/usr/bin/python3 -m venv --system-site-packages environment
environment/bin/pip install --quiet --no-index "$root"/out/gridloom-"$version"-*.whl
environment/bin/gridloom run maze --size 63x31 --seed 7 | expect_maze
environment/bin/python -B "$root/tests/platforms/python_test.py"
