# shellcheck shell=bash disable=SC2154
build site tests/readers/node_modules/.package-lock.json
# The page's levels are compared with the native command's.
[[ -x $root/build/gridloom ]] || build all
SITE=$root/out/site GRIDLOOM=$root/build/gridloom PYTHONPATH=$root/tests/e2e:$root/tests/readers \
  python3 -B "$root/tests/platforms/test_site.py"
