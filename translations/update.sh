#!/usr/bin/env bash
# Brings the .ts files in line with the source. With --check it changes nothing, and fails on an untranslated string.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The engine has no Qt, so its msg("...") patterns are restated in a form that lupdate reads.
# The command line speaks English, since scripts read it.
find app core widgets -not -path 'app/cli/*' \( -name '*.cpp' -o -name '*.h' \) | LC_ALL=C sort >"$work/sources"
xargs perl -0777 -ne 'print qq{QT_TRANSLATE_NOOP("engine", $1);\n} while /\bmsg\(\s*((?:"(?:[^"\\]|\\.)*"\s*)+)/g' \
    <"$work/sources" >"$work/engine.cpp"
mapfile -t sources < <(grep -E '^(app|widgets)/' "$work/sources")

cp translations/*.ts "$work"
PATH=/usr/lib/qt6/bin:$PATH lupdate -silent -I . -locations none -no-obsolete -disable-heuristic similartext \
    "${sources[@]}" "$work/engine.cpp" -ts "$work"/*.ts
if [[ ${1:-} != --check ]]; then
    cp "$work"/*.ts translations
elif grep -B1 'type="unfinished"' "$work"/*.ts; then
    echo "These strings are untranslated. Run translations/update.sh and fill them in." >&2
    exit 1
fi
