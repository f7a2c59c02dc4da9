#!/usr/bin/env bash
# Builds and runs the named benchmarks, or all of them. Each prints ratios from one run; see docs/performance.md.
set -euo pipefail
source "$(dirname "$0")/../../packaging/common.sh"

cd "$root/tests/bench"
(($#)) || set -- */
install_packages build run
for name in "${@%/}"; do
    build "bench_$name" >/dev/null
    echo "== $name"
    QT_QPA_PLATFORM=offscreen "$root/build/bin/bench_$name"
done
