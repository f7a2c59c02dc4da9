#!/usr/bin/env bash
# Checks the format, the order of the folders, the translations and Python's types, then runs clang-tidy on a finished
# build. With target names, such as p2evq_signal or test_signal, it only checks the format and runs clang-tidy on those.
set -euo pipefail
source "$(dirname "$0")/common.sh"

sources() { git ls-files -z --cached --others --exclude-standard "$@"; }

# A folder may include only from itself and from those above it in the table of docs/architecture.md.
check_folder_order() {
    local folder allowed='' status=0
    while read -r folder; do
        allowed+=${allowed:+|}$folder
        if grep -rnP "^#include \"(?=(app|core|widgets|tests)/)(?!($allowed)/)" "$folder"; then
            echo "$folder includes from a folder below it in docs/architecture.md." >&2
            status=1
        fi
    done < <(grep -oP '^\| `\K(app|core|widgets)[a-z_/]*(?=` \|)' docs/architecture.md)
    return $status
}

install_packages lint
cd "$root"
sources '*.cpp' '*.h' | xargs -0 clang-format-19 --dry-run --Werror
if (($# == 0)); then
    check_folder_order
    translations/update.sh --check
    sources '*.py' | xargs -0 -n 1 /usr/bin/mypy --cache-dir build/mypy --disallow-untyped-defs --follow-imports=skip \
        --ignore-missing-imports --no-site-packages --no-error-summary
fi

# Installing Clang's omp.h would remove that of other versions, so it reads GCC's, less an attribute that it lacks.
openmp=("--extra-arg=-idirafter$(g++ -print-file-name=include)" '--extra-arg=-D__malloc__(deallocator)=')

# The units come from p2evq_lint_unit() in cmake/Targets.cmake.
names=$(IFS='|' && echo "${*:-[^./]+}")
grep -oP "\"file\": \"\K[^\"]+/lint/($names)(\.\w+)?\.cpp" build/compile_commands.json |
    xargs -d '\n' -n 1 -P "$(nproc)" clang-tidy-19 -p build --config-file=.clang-tidy --quiet \
        --extra-arg=-w --extra-arg=-fno-caret-diagnostics "${openmp[@]}"
echo "All checks are clean."
