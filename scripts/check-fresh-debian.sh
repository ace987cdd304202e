#!/usr/bin/env bash
# Tries the committed code in new Debian roots that have only Go, git and make.
# Usage, as root: scripts/check-fresh-debian.sh FOLDER [STEP...]
#
# The steps, all by default:
#   run       make run, in a new root and with no display
#   test      make test, in the same root
#   package   make package and make install there, then delete the clone
#   use       try the archive and the .deb in a second new root, without lp-solve
#   wine      cross-build the Windows zip here, and try it in a Debian 13 root,
#             because Debian 12's Wine is too old to start Go programs
#
# FOLDER keeps the base systems and Go's caches for the next time.
# SUITE and MIRROR choose the Debian release and where it comes from.
# SHARE_CACHES=yes lends the roots this machine's Go caches. That saves compiling
# the window, but so hides a missing C header.
source "$(dirname "$0")/common.sh"

[[ $# -gt 0 ]] || fail "Name a folder to keep the roots in."
[[ $EUID == 0 ]] || fail "debootstrap and chroot need root."
folder=$(absolute "$1")
shift
[[ $# -gt 0 ]] || set -- run test package use wine
suite=${SUITE:-bookworm}

build_cache=$folder/cache/build
module_cache=$folder/cache/modules
if [[ ${SHARE_CACHES:-} == yes ]]; then
	build_cache=$(go env GOCACHE)
	module_cache=$(go env GOMODCACHE)
fi

# new_root ROOT SUITE makes a root anew, from a base system that is never changed.
new_root() {
	local base=$folder/base-$2
	if [[ ! -d $base ]]; then
		scripts/setup.sh fresh
		rm -rf --one-file-system "$folder/unfinished"
		debootstrap --variant=minbase --include=git,make,ca-certificates "$2" "$folder/unfinished" ${MIRROR:+"$MIRROR"}
		mv "$folder/unfinished" "$base"
	fi
	rm -rf --one-file-system "${folder:?}/$1"
	cp -a "$base" "$folder/$1"
	# Trust what this machine trusts, which matters behind a proxy.
	cp -R /usr/local/share/ca-certificates "$folder/$1/usr/local/share/"
	inside "$1" 'update-ca-certificates >/dev/null'
	update_source "$1"
}

# update_source ROOT puts the commit checked out here at file:///srv/replenish.git.
update_source() {
	rm -rf "${folder:?}/$1/srv/replenish.git"
	git init -q --bare -b main "$folder/$1/srv/replenish.git"
	git push -q "$folder/$1/srv/replenish.git" HEAD:refs/heads/main
}

# inside ROOT COMMANDS runs the commands in the root. Its mounts and processes
# are in namespaces of their own, so none of them outlives the commands.
inside() {
	local root=$folder/$1
	# The caches keep their paths, because Go files what it compiles by path.
	mkdir -p {,"$root"}{"$build_cache","$module_cache"}
	# shellcheck disable=SC2016 # The inner shell expands these.
	unshare --mount --pid --fork --kill-child --mount-proc="$root/proc" \
		bash -ec 'mount --bind "$1" "$3$1"; mount --bind "$2" "$3$2"; exec chroot "${@:3}"' - \
		"$build_cache" "$module_cache" "$root" \
		env -i HOME=/root LANG=C.UTF-8 PATH=/usr/local/go/bin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin \
		GOCACHE="$build_cache" GOMODCACHE="$module_cache" GOPROXY="$(go env GOPROXY)" \
		bash -euc "cd; $2" </dev/null
}

# in_clone COMMANDS runs the commands in a new clone in the builder's root.
in_clone() {
	update_source builder
	inside builder "rm -rf replenish; git clone -q file:///srv/replenish.git; cd replenish; $1"
}

mkdir -p "$folder"
for step; do
	say "Fresh Debian: $step"
	case $step in
	run)
		new_root builder "$suite"
		cp -RL "$(go env GOROOT)" "$folder/builder/usr/local/go"
		in_clone 'make run; bin/replenish-cli check sample.xlsx sample-plan.xlsx'
		;;
	test) in_clone 'make test' ;;
	package)
		in_clone 'rm -rf ../dist; make package install PREFIX="/opt/my tools"; mv dist ..'
		inside builder 'rm -rf replenish checks; git clone -q file:///srv/replenish.git checks
			checks/scripts/check-package.sh "/opt/my tools"'
		;;
	use)
		new_root user "$suite"
		cp -R "$folder/builder/root/dist" "$folder/user/root/"
		# The .deb goes first, and must start on nothing but its own dependencies.
		inside user 'git clone -q file:///srv/replenish.git checks
			apt-get -qq update
			DEBIAN_FRONTEND=noninteractive apt-get -qq -y install --no-install-recommends ./dist/*.deb >/dev/null
			if ldd /usr/bin/replenish* | grep "not found"; then exit 1; fi
			checks/scripts/check-package.sh /usr
			dpkg --purge replenish
			if dpkg --get-selections | grep -E "lp-solve|colamd|suitesparse"; then exit 1; fi
			checks/scripts/check-package.sh dist/*.tar.gz'
		;;
	wine)
		rm -f dist/*-windows-*.zip
		make package-windows
		new_root wine trixie
		cp dist/*-windows-*.zip "$folder/wine/root/"
		inside wine 'git clone -q file:///srv/replenish.git checks; checks/scripts/check-package.sh ./*.zip; wine --version'
		;;
	*) fail "There is no step called $step." ;;
	esac
done
say "Fresh Debian: passed $*"
