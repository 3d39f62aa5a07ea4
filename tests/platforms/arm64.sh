# shellcheck shell=bash disable=SC2154
build arm64
"$root/scripts/install-packages" qemu
cp "$root/build-arm64/gridloom" .
# The oldest kind of processor that it is meant for. With no libraries given to the emulator, it must be static.
wrap emulated qemu-aarch64 -cpu cortex-a53 "$PWD/gridloom"
./emulated run maze --size 63x31 --seed 7 | expect_maze
check_command ./emulated
GRIDLOOM_SIMD=scalar "$root/tests/platforms/digests.py" ./emulated
