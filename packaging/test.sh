#!/usr/bin/env bash
# Installs what is missing, builds into build/ and runs all tests, with no display. Arguments go to ctest.
set -euo pipefail
source "$(dirname "$0")/common.sh"

install_packages build run
build
ctest --test-dir "$root/build" --output-on-failure --no-tests=error --parallel "$(nproc)" "$@"
