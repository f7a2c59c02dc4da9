# shellcheck shell=bash
# Shared by the scripts in this folder.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# packages_of SECTION...: lists those sections of packages.txt for this release of Debian.
packages_of() {
    awk -v wanted=" $* " -v release="$(cut -d. -f1 /etc/debian_version 2>/dev/null)" '
        /^\[/ { on = index(wanted, " " substr($0, 2, length($0) - 2) " "); next }
        on && /^[a-z0-9]/ && (NF == 1 || release !~ /^[0-9]+$/ || release + 0 >= $2 + 0) { print $1 }' \
        "$root/packaging/packages.txt"
}

# install_packages SECTION...: installs what is missing from those sections of packages.txt.
install_packages() {
    local package missing=() elevate=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not a Debian system, so nothing is installed. packaging/packages.txt lists what is needed." >&2
        return
    fi
    for package in $(packages_of "$@"); do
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

# One compiler for each core, as far as the free memory allows: the largest needs about 1.5 GB.
job_count() {
    awk -v cores="$(nproc)" '/^MemAvailable:/ { jobs = int($2 / 1500000); print (jobs < 1 ? 1 : jobs < cores ? jobs : cores) }' \
        /proc/meminfo
}

# build [TARGET...]: configures build/ if needed, and builds the targets or everything. P2EVQ_WERROR=ON makes warnings
# errors from then on.
build() {
    local jobs steps seconds_per_step=10
    if [[ ! -f $root/build/build.ninja || -v P2EVQ_WERROR ]]; then
        cmake -S "$root" --preset release ${P2EVQ_WERROR:+"-DP2EVQ_WERROR=$P2EVQ_WERROR"}
    fi
    jobs=$(job_count)
    # A dry run stops at the check for new sources, so this counts the objects that do not exist yet.
    steps=$(cd "$root/build" && ninja -t commands "$@" | grep -oP ' -o \K\S+\.(o|gch)(?= )' |
        while read -r object; do [[ -e $object ]] || echo; done | wc -l)
    if ((steps > 0)); then
        echo "Compiling $steps parts, $jobs at a time: about $((steps * seconds_per_step / jobs / 60 + 1)) min." >&2
    fi
    cmake --build "$root/build" --parallel "$jobs" ${1:+--target "$@"}
}
