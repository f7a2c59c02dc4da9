#!/usr/bin/env bash
# Installs what is missing, builds into build/ and opens the application with the given arguments.
set -euo pipefail
source "$(dirname "$0")/common.sh"

install_packages build run
build p2evq p2evq-explorer
exec "$root/build/bin/p2evq-explorer" "$@"
