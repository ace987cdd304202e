#!/usr/bin/env bash
# Builds the portable archive and, on Debian and its kin, the .deb, into dist/.
# DEBFULLNAME and DEBEMAIL name the .deb's maintainer.
source "$(dirname "$0")/../common.sh"

build_archive() {
	local name
	name=replenish-$version-linux-$(go env GOARCH)
	mkdir "$scratch/$name"
	install -m 755 bin/replenish bin/replenish-cli "$scratch/$name"
	copy_lpsolve "$scratch/$name/lib"
	add_documents "$scratch/$name"
	tar -czf "dist/$name.tar.gz" --owner=0 --group=0 --numeric-owner --sort=name -C "$scratch" "$name"
	say "Built dist/$name.tar.gz"
}

# dependencies ROOT prints the packages that the files under ROOT link with.
# GLFW opens the X11 extensions at run time, so they are named as well.
dependencies() {
	touch "$scratch/debian/control"
	# The libraries beside lp_solve come from this package, not from another.
	find "$1/usr/lib/replenish" -name '*.so.*' -printf '%f replenish\n' |
		sed 's/\.so\./ /' >"$scratch/debian/shlibs.local"
	(cd "$scratch" && dpkg-shlibdeps -O --warnings=0 -xreplenish "$1"/usr/bin/* "$1"/usr/lib/replenish/*) |
		sed 's/^shlibs:Depends=//; s/$/, libxcursor1, libxi6, libxinerama1, libxrandr2, libxxf86vm1/'
}

build_deb() {
	local root=$scratch/debian/replenish architecture depends file
	architecture=$(dpkg --print-architecture)
	file=dist/replenish_${version}_$architecture.deb
	packaging/install.sh /usr "$root"
	install -D -m 644 "$root/usr/share/replenish/THIRD-PARTY-NOTICES.txt" "$root/usr/share/doc/replenish/copyright"
	mkdir "$root/DEBIAN"
	depends=$(dependencies "$root")
	{
		fill packaging/linux/control
		echo "Maintainer: ${DEBFULLNAME:-The Replenish project}${DEBEMAIL:+ <$DEBEMAIL>}"
		echo "Architecture: $architecture"
		echo "Installed-Size: $(du -sk "$root/usr" | cut -f1)"
		echo "Depends: $depends"
	} >"$root/DEBIAN/control"
	(cd "$root" && find usr -type f -exec md5sum {} + | sort -k2) >"$root/DEBIAN/md5sums"
	dpkg-deb --root-owner-group -Zxz --build "$root" "$file" >/dev/null
	say "Built $file"
}

make_scratch
mkdir -p dist
scripts/build.sh bin
build_archive
if have dpkg-shlibdeps; then
	build_deb
else
	say "No .deb was built: that needs Debian or Ubuntu"
fi
