# shellcheck shell=bash disable=SC2154
build nuget
cp "$root"/tests/platforms/dotnet/* "$root"/examples/csharp/*.cs .
# The program is the manual's example, and then the checks.
# shellcheck disable=SC2016
{ sed -n '/^```csharp/,/^```/{/^```/!p}' "$root/docs/csharp.md" && echo 'Checks.All(args[0]);'; } >Program.cs
"$root/scripts/dotnet" build --verbosity quiet --source "$root/out" --packages packages --output program
"$root/scripts/dotnet" program/Checks.dll "$root" >printed.txt
grep -q '<map ' maze.tmx

# Unity runs on Mono, with the libraries side by side.
"$root/scripts/install-packages" mono
mkdir mono && cd mono || return
cp ../packages/gridloom/"$version"/{lib/*/Gridloom.dll,runtimes/*/native/*} .
echo 'class P { static void Main() { System.Console.Write(Gridloom.Model.Load("maze").Run(7, 63, 31).Text()); } }' >P.cs
mcs -r:Gridloom.dll -r:Facades/netstandard.dll P.cs
mono P.exe | expect_maze
