#!/usr/bin/env bash
# Checks the format of all C++ files, then runs clang-tidy on a finished build.
# With target names, such as p2evq_signal or test_signal, clang-tidy sees only those.
set -euo pipefail
source "$(dirname "$0")/common.sh"

install_packages lint
cd "$root"
git ls-files -z --cached --others --exclude-standard '*.cpp' '*.h' | xargs -0 clang-format-19 --dry-run --Werror

# The units come from p2evq_lint_unit() in cmake/Targets.cmake.
names=$(IFS='|' && echo "${*:-[^./]+}")
grep -oP "\"file\": \"\K[^\"]+/lint/($names)(\.\w+)?\.cpp" build/compile_commands.json |
    xargs -d '\n' -n 1 -P "$(nproc)" clang-tidy-19 -p build --config-file=.clang-tidy --quiet \
        --extra-arg=-w --extra-arg=-fno-caret-diagnostics
echo "Format and clang-tidy: clean."
