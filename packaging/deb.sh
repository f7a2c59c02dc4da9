#!/usr/bin/env bash
# Builds build/p2evq_<version>_<architecture>.deb and checks it.
set -euo pipefail
source "$(dirname "$0")/common.sh"

install_packages build run package
build p2evq p2evq-explorer
cd "$root/build"
rm -f p2evq_*.deb
cpack
desktop-file-validate "$root"/packaging/desktop/*.desktop
# The project has no home page to name.
appstreamcli validate --no-net --override url-homepage-missing=info package/*.metainfo.xml
lintian --fail-on error p2evq_*.deb
