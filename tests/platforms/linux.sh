# shellcheck shell=bash disable=SC2154
build package
tar xf "$root/out/gridloom-$version-Linux.tar.gz" --strip-components 1
bin/gridloom run maze --size 63x31 --seed 7 | expect_maze
check_command bin/gridloom
