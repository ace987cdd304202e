#!/usr/bin/env bash
# Builds this system's packages into dist/.
source "$(dirname "$0")/common.sh"

exec "packaging/$system/package.sh"
