# shellcheck shell=bash disable=SC2154
# pip builds it all once more, from the last commit.
"$root/scripts/install-packages" build python
/usr/bin/python3 -m venv --system-site-packages environment
environment/bin/pip install --quiet --no-index --no-build-isolation "git+file://$root"
environment/bin/python -c 'import gridloom; print(gridloom.Model.load("maze").run(7, size=(63, 31)).text(), end="")' |
  expect_maze
