name: Test and package

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

env:
  # go.mod names the oldest Go that will do. Packages should have the latest fixes.
  GO_VERSION: 1.26.x

jobs:
  linux:
    # The packages need the builder's C library or a later one, so build on an old one.
    runs-on: ubuntu-22.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-go@v6
        with:
          go-version: ${{ env.GO_VERSION }}
          check-latest: true
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: dist/
          if-no-files-found: error

  windows:
    runs-on: windows-2025
    timeout-minutes: 60
    defaults:
      run:
        shell: msys2 {0}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-go@v6
        with:
          go-version: ${{ env.GO_VERSION }}
          check-latest: true
      - uses: msys2/setup-msys2@v2
        with:
          msystem: MINGW64
          path-type: inherit
          install: make mingw-w64-x86_64-gcc
      - run: make test
      - run: make package check-packages
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          path: dist/
          if-no-files-found: error

  macos:
    strategy:
      fail-fast: false
      matrix:
        runner: [macos-15, macos-15-intel]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-go@v6
        with:
          go-version: ${{ env.GO_VERSION }}
          check-latest: true
      - run: make test
      - run: make package check-packages
      - uses: actions/upload-artifact@v4
        with:
          name: part-${{ matrix.runner }}
          path: dist/
          if-no-files-found: error

  # Joins the two into one app, and tries that on both kinds of Mac.
  macos-universal:
    needs: macos
    strategy:
      matrix:
        runner: [macos-15, macos-15-intel]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v5
        with:
          pattern: part-*
          path: build
          merge-multiple: true
      - run: packaging/macos/package.sh build/*.zip
      - run: scripts/check-package.sh dist/*.zip
      - if: matrix.runner == 'macos-15'
        uses: actions/upload-artifact@v4
        with:
          name: macos
          path: dist/
          if-no-files-found: error
