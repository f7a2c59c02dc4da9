# shellcheck shell=bash
# Where the Windows build lives. Wine gets a prefix of its own there.

# shellcheck source=packaging/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../common.sh"

work=$root/build-windows
prefix=$work/prefix
mingw=x86_64-w64-mingw32
version=$(sed -nE 's/^project\(p2evq VERSION ([0-9.]+).*/\1/p' "$root/CMakeLists.txt")
name=p2evq-$version-windows
files=$work/$name
gcc_runtime() { dirname "$("$mingw-g++-posix" -print-libgcc-file-name)"; }
mkdir -p "$work"
export WINEPREFIX=$work/wine WINEDEBUG=${WINEDEBUG:--all} WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' LC_ALL=C.UTF-8
