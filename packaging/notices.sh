#!/usr/bin/env bash
# Prints the third-party notices for the system that GOOS names, or this one.
source "$(dirname "$0")/common.sh"

# section TITLE FILE... prints the files under a heading.
section() {
	local file rule
	rule=$(printf '=%.0s' {1..80})
	printf '\n\n%s\n%s\n%s\n' "$rule" "$1" "$rule"
	shift
	for file; do
		echo
		cat "$file"
	done
}

# modules prints the path, version and folder of each module in the programs.
modules() {
	CGO_ENABLED=1 go list -deps \
		-f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}} {{.Dir}}{{end}}{{end}}' \
		. ./cmd/replenish-cli | LC_ALL=C sort -u | sed 's|\\|/|g'
}

# licences FOLDER lists a module's licence files, those of its fonts and C code too.
licences() {
	(cd "$1" && find . \( -name testdata -o -name cmd -o -name 'example*' \) -prune -o \
		-type f \( -iname '*licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' \) ! -name '*.go' -print) |
		LC_ALL=C sort
}

echo "Replenish $version includes the work of others, under the terms below."
section lp_solve packaging/notices/lp_solve.txt packaging/notices/LGPL-2.1.txt
section COLAMD packaging/notices/COLAMD.txt
section "The Go runtime and standard library" packaging/notices/Go.txt
if [[ $(go env GOOS) == windows ]]; then
	section "The MinGW-w64 and GCC runtimes" packaging/notices/MinGW.txt
fi
section "EmojiOne, a font in Fyne" packaging/notices/EmojiOne.txt

modules | while read -r path release folder; do
	files=$(licences "$folder")
	[[ -n $files ]] || fail "The module $path has no licence file."
	while read -r file; do
		section "$path $release: ${file#./}" "$folder/$file"
	done <<<"$files"
done
