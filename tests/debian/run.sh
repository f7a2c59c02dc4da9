#!/usr/bin/env bash
# Does what a new user would in a bare Debian: clones the last commit, runs the README's two commands, and builds and
# installs the package. run.sh RELEASE [FOLDER], such as `run.sh trixie`. It needs root and about 10 GB, takes half an
# hour on two cores, and is not part of the default test run. A FOLDER is kept, which makes the next run quick.
set -euo pipefail

if [[ ${1:-} == --inside ]]; then
    rm -rf /root/p2evq
    git clone --quiet /root/p2evq.bundle /root/p2evq
    cd /root/p2evq
    export QT_QPA_PLATFORM=offscreen
    packaging/run.sh --version
    packaging/test.sh
    packaging/deb.sh
    [[ $(dpkg-deb -f build/p2evq_*.deb Depends) != *libtorch* ]]
    [[ $(dpkg-deb -f build/p2evq_*.deb Recommends) == *libtorch* ]]
    apt-get install -y -qq --reinstall ./build/p2evq_*.deb
    stored=tests/data/stored/v1
    p2evq infer $stored/model.h5 $stored/simulated.csv -o /tmp/result.h5
    p2evq train --simulate 4 --codes 8 --epochs 2 --device libtorch -o /tmp/model.h5
    # The window must still be running its demo when the time is up.
    timeout 20 p2evq-explorer || (($? == 124))
    echo "Debian $(cat /etc/debian_version) passes."
    exit
fi

source "$(dirname "$0")/../../packaging/common.sh"
release=${1:?Name a release: bookworm for Debian 12, or trixie for 13.}
system=${2:-$(mktemp -d)}
[[ -n ${2:-} ]] || trap 'rm -rf --one-file-system "$system"' EXIT
install_packages debian
[[ -x $system/usr/bin/git ]] || debootstrap --variant=minbase --include=ca-certificates,git "$release" "$system"
git -C "$root" bundle create --quiet "$system/root/p2evq.bundle" HEAD
cp "$0" "$system/root/check.sh"
# The mounts end with their namespace, so none is left under the folder.
unshare --mount bash -c 'mount --rbind /dev "$0/dev" && mount -t proc proc "$0/proc" &&
    exec env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin chroot "$0" bash /root/check.sh --inside' "$system"
