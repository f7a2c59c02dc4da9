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
# AppStream 1 wants a home page, and the project has none.
allowed=()
[[ $(appstreamcli --version) == *" 0."* ]] || allowed=(--override url-homepage-missing=info)
appstreamcli validate --no-net "${allowed[@]}" package/*.metainfo.xml
lintian --fail-on error p2evq_*.deb
