#!/usr/bin/env bash
# Lints the scripts and all Go code, and vets the Go code for all three systems.
source "$(dirname "$0")/common.sh"

golangci_version=2.15.0

PATH=$(go env GOPATH)/bin:$PATH
if [[ $(golangci-lint version --short 2>/dev/null) != "$golangci_version" ]]; then
	say "Installing golangci-lint $golangci_version"
	GOBIN=$(go env GOPATH)/bin go install "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$golangci_version"
	hash -r
fi

say "shellcheck"
shellcheck --external-sources --source-path=SCRIPTDIR .ci/run scripts/*.sh packaging/*.sh packaging/*/*.sh

say "golangci-lint, which includes go vet"
golangci-lint run
golangci-lint run internal/version/generate.go

# sources prints each package that can be checked for GOOS, with its files. The
# window's C parts need each system's own compiler, and the ci tag leaves them
# out. For macOS, Fyne does not compile even so, which rules out what imports it.
sources() {
	go list -tags ci -f '{{.ImportPath}} {{.GoFiles}}|{{.Deps}}' ./... |
		awk -F '|' -v os="$(go env GOOS)" 'os != "darwin" || $2 !~ /fyne.io\// { sub(/^replenish/, ".", $1); print $1 }'
}
linted=$(sources)
for target in windows/amd64 darwin/arm64; do
	say "go vet and golangci-lint for $target"
	# shellcheck disable=SC2046 # A word a package.
	(
		export GOOS=${target%/*} GOARCH=${target#*/} CGO_ENABLED=0
		go vet -tags ci $(sources | cut -d ' ' -f 1)
		go build -o /dev/null ./cmd/replenish-cli
		# Only the packages that have other files on this system need linting again.
		golangci-lint run --build-tags ci $(sources | grep -vxF "$linted" | cut -d ' ' -f 1)
	)
done
