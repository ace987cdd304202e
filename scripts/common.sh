# shellcheck shell=bash
# Shared by the scripts, which source it and then work from the project's top
# folder. They all keep to bash 3.2, the one that macOS has.

set -euo pipefail
caller_dir=$PWD
cd "$(dirname "${BASH_SOURCE[0]}")/.."

case $(uname -s) in
Darwin) system=macos ;;
MINGW* | MSYS*) system=windows ;;
*) system=linux ;;
esac

say() { printf '==> %s\n' "$*" >&2; }

fail() {
	printf 'Error: %s\n' "$*" >&2
	exit 1
}

have() { command -v "$1" >/dev/null; }

# absolute PATH resolves a path that the caller gave, even with a ~ left in it.
absolute() {
	case $1 in
	/*) echo "$1" ;;
	\~ | \~/*) echo "$HOME${1#\~}" ;;
	*) echo "$caller_dir/$1" ;;
	esac
}

# app_detail KEY prints a text value of FyneApp.toml.
app_detail() { sed -n "s/^[[:space:]]*$1[[:space:]]*=[[:space:]]*\"\([^\"]*\)\".*/\1/p" FyneApp.toml; }

# shellcheck disable=SC2034 # For the scripts that source this one.
version=$(app_detail Version)

# make_scratch sets $scratch to a new folder that is deleted on exit.
make_scratch() {
	scratch=$(mktemp -d)
	trap 'rm -rf "$scratch"' EXIT
}

# find_lpsolve prints the path of this system's lp_solve library, or fails.
find_lpsolve() {
	local places file
	if [[ -n ${REPLENISH_LPSOLVE:-} ]]; then
		places=("$REPLENISH_LPSOLVE")
	elif [[ $system == macos ]]; then
		places=({/opt/homebrew,/usr/local}/lib/liblpsolve55.dylib)
	elif [[ $system == windows ]]; then
		places=("${MINGW_PREFIX:-/mingw64}"/{bin,lib}/*lpsolve*.dll)
	else
		places=(/usr/{lib/lp_solve,lib64,lib,local/lib}/liblpsolve55.so)
	fi
	for file in "${places[@]}"; do
		if [[ -f $file ]]; then
			echo "$file"
			return
		fi
	done
	return 1
}
