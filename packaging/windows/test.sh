#!/usr/bin/env bash
# After build.sh: checks the Windows build under Wine, in a folder with spaces, accents and Chinese in its name.
# Arguments go to CTest.
set -euo pipefail
# shellcheck source=packaging/windows/folders.sh
source "$(dirname "$0")/folders.sh"
[[ -v DISPLAY ]] || exec xvfb-run -a "$0" "$@"

scratch="$work/Zoë Prüfung 心电图"
installed="$scratch/P2E-VQ Explorer"
windows_path() { echo "Z:${1//\//\\}"; }
p2evq() { wine "$installed/p2evq.exe" "$@"; }
check() { "$@" || { echo "Failed: $*" >&2 && exit 1; }; }
fails() { ! "$@" &>/dev/null; }

run_test_programs() {
    local variable folders=("$root"/tests/core/* cli downloads)
    folders=("${folders[@]##*/}")
    cmake --build "$work/product" --parallel "$(job_count)" --target "${folders[@]/#/test_}"
    for variable in TEMP TMP; do
        wine reg add 'HKCU\Environment' /v $variable /d "$(windows_path "$scratch")" /f >/dev/null
    done
    wineserver -w
    # Wine's services outlive the program that starts them, and CTest would wait for them.
    wineserver -p10 && wine wineboot &>/dev/null
    WINEQT_FORCE_STDERR_LOGGING=1 WINEPATH="$prefix/bin;/usr/$mingw/lib;$(gcc_runtime)" \
        ctest --test-dir "$work/product" --output-on-failure \
        --parallel "$(nproc)" -R "^($(IFS='|' && echo "${folders[*]}"))/" "$@"
}

# NSIS wants /D= last and without quotes, so it is passed word by word.
install_silently() {
    # shellcheck disable=SC2046
    wine "$files-setup.exe" /S /D=$(windows_path "$installed")
    check wine reg query 'HKCU\Software\Classes\.p2case' >/dev/null
    check compgen -G "$WINEPREFIX/drive_c/users/*/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/P2E*.lnk" >/dev/null
    p2evq train --simulate 4 --epochs 1 -q -o "$(windows_path "$installed/模型.h5")"
}

uninstall_silently() {
    wine "$installed/uninstall.exe" /S
    wineserver -w
    check test "$(ls -A "$installed")" = 模型.h5
    check fails wine reg query 'HKCU\Software\Classes\.p2case'
}

rm -rf "$scratch"
mkdir "$scratch"
wine winecfg /v win10
install_silently
uninstall_silently
run_test_programs "$@"
echo "All checks under Wine pass."
