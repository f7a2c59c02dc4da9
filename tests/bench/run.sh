#!/usr/bin/env bash
# Builds and runs the named benchmarks, or all of them. Each prints ratios from one run; see docs/performance.md.
set -euo pipefail
source "$(dirname "$0")/../../packaging/common.sh"

cd "$root/tests/bench"
# unet/ has no program, and needs real data: tests/results/remake.py runs it.
(($#)) || { set -- */CMakeLists.txt && set -- "${@%/*}"; }
install_packages build run bench
export QT_QPA_PLATFORM=offscreen
grep -m1 '^model name' /proc/cpuinfo || true
echo "$(nproc) cores with $(grep -m1 -oE 'avx2|avx512f' /proc/cpuinfo | tail -1 || true)"
for name in "${@%/}"; do
    build "bench_$name" >&2
    echo "== $name"
    if [[ -f $name/compare.py ]]; then
        python3 "$name/compare.py" "$root/build/bin/bench_$name"
    else
        "$root/build/bin/bench_$name"
    fi
done
