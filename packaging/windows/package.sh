#!/usr/bin/env bash
# Builds the portable Windows zip into dist/: in MSYS2, or elsewhere with MinGW.
# MSYS2 has the lp_solve DLL. Elsewhere LPSOLVE_DLL may name one; with none,
# the zip's name says that it lacks lp_solve.
source "$(dirname "$0")/../common.sh"

# copy_dll FILE NAME copies a DLL into the package, and with it every DLL from
# its own folder that it needs.
copy_dll() {
	local needed
	cp "$1" "$folder/$2"
	for needed in $("${tools}objdump" -p "$1" | tr -d '\r' | sed -n 's/.*DLL Name: //p'); do
		if [[ -f $(dirname "$1")/$needed && ! -f $folder/$needed ]]; then
			copy_dll "$(dirname "$1")/$needed" "$needed"
		fi
	done
}

# add_resources PROGRAM gives it the icon, version information and manifest.
add_resources() {
	fill packaging/windows/resources.json | sed "s/@File@/$1/" >"$scratch/resources.json"
	"$scratch/go-winres" patch --in "$scratch/resources.json" --delete --no-backup "$folder/$1"
}

make_scratch
cp Icon.png "$scratch"
GOBIN=$scratch go install github.com/tc-hib/go-winres@v0.3.3

if [[ $system == windows ]]; then
	tools=
	dll=$(find_lpsolve) || fail "The lp_solve DLL was not found. Run scripts/setup.sh build."
else
	tools=x86_64-w64-mingw32-
	dll=${LPSOLVE_DLL:+$(absolute "$LPSOLVE_DLL")}
fi
export GOOS=windows GOARCH=amd64 CC=${tools}gcc

name=replenish-$version-windows-amd64
[[ -n $dll ]] || name+=-without-lp_solve
folder=$scratch/$name

scripts/build.sh "$folder"
add_resources replenish.exe
add_resources replenish-cli.exe
[[ -z $dll ]] || copy_dll "$dll" liblpsolve55.dll
add_documents "$folder"

(cd "$scratch" && zip -qrX "$name.zip" "$name")
mkdir -p dist
mv "$scratch/$name.zip" dist/
say "Built dist/$name.zip"
