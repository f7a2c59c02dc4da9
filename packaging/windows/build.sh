#!/usr/bin/env bash
# Cross-builds the portable ZIP and the installer into build-windows/, on Debian. Run it again to resume.
set -euo pipefail
# shellcheck source=packaging/windows/folders.sh
source "$(dirname "$0")/folders.sh"
install_packages build run windows
# shellcheck source=packaging/windows/libraries.sh
source "$root/packaging/windows/libraries.sh"

icon=$prefix/share/p2evq-explorer.ico

draw_icon() {
    local size
    [[ $icon -nt $root/resources/p2evq-explorer.svg ]] && return
    for size in 16 32 48 256; do
        rsvg-convert -w $size -h $size "$root/resources/p2evq-explorer.svg" -o "$work/icon-$size.png"
    done
    icotool -c -o "$icon" "$work"/icon-{16,32,48}.png -r "$work/icon-256.png"
}

build_programs() {
    cmake -S "$root" -B "$work/product" "${cross[@]}" "${host_qt[@]}" -DP2EVQ_LRELEASE=/usr/lib/qt6/bin/lrelease \
        -DHDF5_DIR="$prefix/share/cmake" -DHDF5_USE_STATIC_LIBRARIES=ON -DCMAKE_DISABLE_FIND_PACKAGE_Torch=ON -DCMAKE_CROSSCOMPILING_EMULATOR=wine
    cmake --build "$work/product" --parallel "$(job_count)" --target p2evq p2evq-explorer
}

# Debian's copyright file of everything that is compiled in or shipped, and where its source is.
add_licences() {
    local package source
    mkdir "$files/licences"
    cp "$root/packaging/debian/copyright" "$files/licences/p2evq.txt"
    cp -rL /usr/share/common-licenses "$files/licences"
    {
        echo "Each library was built from the Debian source package named here, by packaging/windows/build.sh in the"
        echo "source of P2E-VQ Explorer $version. Where a licence cites /usr/share/common-licenses, see that folder here."
        for package in $(ls "$work/libraries") libeigen3-dev nlohmann-json3-dev libcli11-dev libfast-float-dev \
            qt6-translations-l10n libz-mingw-w64 mingw-w64-common gcc-mingw-w64-base gcc-12-base nsis-common; do
            source=$(source_of "$package")
            cp "/usr/share/doc/$package/copyright" "$files/licences/${source% *}.txt"
            echo "$source: https://snapshot.debian.org/package/${source/ //}/"
        done
    } >"$files/licences/SOURCES.txt"
}

gather_files() {
    rm -rf "$files"
    cmake --install "$work/product" --prefix "$files" --strip >/dev/null
    cp "$prefix"/bin/{Qt6{Core,Gui,Network,PrintSupport,Test,Widgets},lib{FLAC,QCustomPlotQt6,utf8proc,zip}}.dll \
        "/usr/$mingw"/lib/{libwinpthread-1,zlib1}.dll "$(gcc_runtime)"/lib{gcc_s_seh-1,stdc++-6}.dll "$files"
    (cd "$prefix" && cp --parents plugins/{platforms/qwindows,imageformats/qico,tls/qschannelbackend}.dll "$files")
    "$mingw-strip" --strip-unneeded "$files"/*.dll
    install -Dm644 -t "$files/translations" /usr/share/qt6/translations/qtbase_{de,zh_CN}.qm
    printf '[Paths]\nPrefix=.\n' >"$files/qt.conf"
    add_licences
}

pack() {
    rm -f "$files.zip"
    (cd "$work" && zip -qr "$name.zip" "$name")
    # shellcheck disable=SC2016
    find "$files" -mindepth 1 -depth -type d -printf 'RMDir "$INSTDIR/%P"\n' -o -printf 'Delete "$INSTDIR/%P"\n' |
        tr / '\134' >"$work/removals.nsh"
    makensis -V2 -INPUTCHARSET UTF8 -DVERSION="$version" -DFILES="$files" -DICON="$icon" -DREMOVALS="$work/removals.nsh" \
        -DOUTPUT="$files-setup.exe" "$root/packaging/windows/installer.nsi"
}

build_engine_libraries
build_qt
draw_icon
build_programs
gather_files
pack
ls -sh "$files.zip" "$files-setup.exe"
