#!/usr/bin/env bash
# Installs the programs in bin/, with lp_solve and the documents, or removes them.
# Usage: packaging/install.sh [--remove] [PREFIX [DESTDIR]]
source "$(dirname "$0")/common.sh"

remove=false
if [[ ${1:-} == --remove ]]; then
	remove=true
	shift
fi
[[ $system != windows ]] || fail "On Windows, run make package and extract the zip where you want it."
if [[ $EUID == 0 ]]; then default=/usr/local; else default=$HOME/.local; fi
prefix=$(absolute "${1:-$default}")
top=${2:+$(absolute "$2")}$prefix

menu_entry=$top/share/applications/replenish.desktop
bitmap_icon=$top/share/icons/hicolor/512x512/apps/replenish.png
vector_icon=$top/share/icons/hicolor/scalable/apps/replenish.svg

if $remove; then
	rm -f "$top/bin/replenish" "$top/bin/replenish-cli" "$menu_entry" "$bitmap_icon" "$vector_icon"
	rm -rf "$top/lib/replenish" "$top/share/replenish"
	say "Removed Replenish from $top"
	exit
fi

mkdir -p "$top/bin" || fail "Cannot write to $top. Choose another place with PREFIX=..."
install -m 755 bin/replenish bin/replenish-cli "$top/bin"
copy_lpsolve "$top/lib/replenish"
add_documents "$top/share/replenish"

if [[ $system == linux ]]; then
	install -D -m 644 Icon.png "$bitmap_icon"
	install -D -m 644 Icon.svg "$vector_icon"
	# A menu entry quotes its command, escapes twice within the quotes, and doubles %.
	command=$(sed 's/[\\]/\\\\\\\\/g; s/["`$]/\\\\&/g; s/%/%%/g' <<<"$prefix/bin/replenish")
	entry=$(fill packaging/linux/replenish.desktop)
	mkdir -p "$(dirname "$menu_entry")"
	printf '%s"%s"%s\n' "${entry%@Exec@*}" "$command" "${entry#*@Exec@}" >"$menu_entry"
fi
[[ -n ${2:-} ]] || say "Installed replenish and replenish-cli in $top/bin"
