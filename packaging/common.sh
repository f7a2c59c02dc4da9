# shellcheck shell=bash
# Shared by the scripts in this folder.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# install_packages SECTION...: installs what is missing from those sections of packages.txt.
install_packages() {
    local package missing=() elevate=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not a Debian system, so nothing is installed. packaging/packages.txt lists what is needed." >&2
        return
    fi
    for package in $(awk -v wanted=" $* " '/^\[/ { on = index(wanted, " " substr($0, 2, length($0) - 2) " "); next }
                                           on && /^[a-z0-9]/' "$root/packaging/packages.txt"); do
        [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            exit 1
        fi
        elevate=(sudo)
    fi
    echo "Installing: ${missing[*]}" >&2
    "${elevate[@]}" apt-get update -qq
    "${elevate[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# build [TARGET...]: configures build/ if needed, and builds the targets or everything.
build() {
    [[ -f $root/build/build.ninja ]] || cmake -S "$root" --preset release
    cmake --build "$root/build" --parallel "$(nproc)" ${1:+--target "$@"}
}
