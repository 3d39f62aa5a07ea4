# shellcheck shell=bash disable=SC2154
build wasm
echo '{"private": true}' >package.json
npm install --silent --offline --no-audit --no-fund "$root/out/gridloom-$version.tgz"
npx --offline gridloom run maze --size 63x31 --seed 7 | expect_maze
GRIDLOOM=node_modules/.bin/gridloom PYTHONPATH=$root/tests/e2e python3 -B "$root/tests/platforms/test_node.py"
check_command node_modules/.bin/gridloom
