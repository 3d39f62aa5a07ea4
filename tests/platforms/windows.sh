# shellcheck shell=bash disable=SC2154
build all windows
"$root/scripts/install-packages" wine
python3 -m zipfile -e "$root/out/gridloom-$version-win64.zip" .
package=$PWD/gridloom-$version-win64

export WINEPREFIX=$PWD/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' LC_ALL=C.UTF-8
unset DISPLAY WAYLAND_DISPLAY
# Else Wine starts afresh for each command, which takes seconds.
mkdir "$WINEPREFIX"
wineserver --persistent
trap 'wineserver --kill; wineserver --wait' EXIT
wine wineboot --init >/dev/null 2>&1

# Alone in a folder, since it must need no other file.
cp "$package/bin/gridloom.exe" .
wrap emulated wine "$PWD/gridloom.exe"
./emulated run maze --size 63x31 --seed 7 | expect_maze
GRIDLOOM=$PWD/emulated PACKAGE=$package PYTHONPATH=$root/tests/e2e python3 -B "$root/tests/platforms/test_windows.py"
check_command ./emulated
