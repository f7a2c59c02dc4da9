# shellcheck shell=bash
# Cross-builds the product's libraries from Debian's source packages into $prefix. Sourced by build.sh.

cross=(-G Ninja --toolchain "$root/packaging/windows/toolchain.cmake" -DCMAKE_BUILD_TYPE=Release
    -DCMAKE_FIND_ROOT_PATH="$prefix" -DCMAKE_INSTALL_PREFIX="$prefix")
host_qt=(-DQT_HOST_PATH=/usr -DQT_HOST_PATH_CMAKE_DIR="/usr/lib/$(gcc -dumpmachine)/cmake")
export PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig:/usr/$mingw/lib/pkgconfig

# apt with a list of source packages of its own, so that the system's lists stay as they are.
apt_sources() {
    local apt=$work/apt
    apt-get -qq -o Dir::Etc::SourceList="$apt/sources.list" -o Dir::Etc::SourceParts=- -o Dir::State::Lists="$apt/lists" \
        -o Dir::Cache="$apt" -o APT::Sandbox::User="$(id -un)" "$@"
}

# fetch PACKAGE [APT ARGUMENT...]: unpacks a Debian package's source as sources/PACKAGE, by default the installed
# version's. The archives stay in sources/PACKAGE.download.
fetch() {
    local package=$1 download=$work/sources/$1.download
    shift
    [[ -d $work/sources/$package ]] && return
    mkdir -p "$work/apt/lists/partial" "$download"
    # shellcheck disable=SC2016
    apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Origin: Debian' |
        sed -E 'p; s/ bookworm / trixie /' | sort -u >"$work/apt/sources.list"
    apt_sources update
    (($#)) || set -- "$(dpkg-query -W -f='${source:Package}=${source:Version}' "$package")"
    (
        cd "$download"
        apt_sources source --download-only "$@"
        rm -rf unpacked
        if [[ $1 == --tar-only ]]; then
            mkdir unpacked && tar -xf ./*.orig.tar.* -C unpacked --strip-components=1
        else
            dpkg-source -q --no-copy -x ./*.dsc unpacked
        fi
        mv unpacked "$work/sources/$package"
    )
}

# step FUNCTION PACKAGE ARGUMENT...: runs the function in the package's build folder, unless that was done before with
# the same arguments.
step() {
    local folder=$work/libraries/$2
    [[ -f $folder/done && $(<"$folder/done") == "${*:3}" ]] && return
    fetch "$2"
    mkdir -p "$folder" "$prefix"/{include,lib/pkgconfig}
    (cd "$folder"; "$1" "$work/sources/$2" "${@:3}")
    echo "${*:3}" >"$folder/done"
}

with_cmake() {
    cmake -S "$1" -B . "${cross[@]}" -DCMAKE_{C,CXX}_COMPILER_LAUNCHER=ccache "${@:2}"
    cmake --build . --parallel "$(job_count)"
    cmake --install . --strip
}

with_make() {
    local options=("${@:2}" CC="$mingw-gcc-posix" HOSTCC=gcc PREFIX="$prefix")
    cp -au "$1"/. .
    make -s -j"$(job_count)" "${options[@]}" libs
    make -s "${options[@]}" install
}

# from_files SOURCE NAME HEADER FILE...: for a library of a few C files.
from_files() {
    (cd "$1" && cp "$3" "$prefix/include" && realpath "${@:4}") | xargs -d '\n' "$mingw-gcc-posix" -O2 -c
    "$mingw-ar" rcs "$prefix/lib/lib$2.a" ./*.o
    printf 'Name: lib%s\nDescription:\nVersion: 0\nLibs: -L%s -l%s\n' "$2" "$prefix/lib" "$2" >"$prefix/lib/pkgconfig/lib$2.pc"
}

# "NAME VERSION" of the source package that was built, or else of the installed package's.
source_of() {
    local changelog=$work/sources/$1/debian/changelog
    if [[ -f $changelog ]]; then
        sed -nE '1s/ \((.*)\).*/ \1/p' "$changelog"
    else
        dpkg-query -W -f='${source:Package} ${source:Version}' "$1"
    fi
}

build_qt() {
    # shellcheck disable=SC2046
    step with_cmake qt6-base-dev "${host_qt[@]}" -DQT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS=ON \
        -DCMAKE_{C,CXX}_FLAGS_RELEASE="-O1 -DNDEBUG" -DINPUT_opengl=no -DINPUT_openssl=no -DFEATURE_schannel=ON \
        -DFEATURE_pkg_config=OFF $(sed -n 's/^[a-z].*/-DFEATURE_&=OFF/p' "$root/packaging/windows/qt-features-off.txt")
    step with_cmake libqcustomplot-dev "${host_qt[@]}" -DCMAKE_CXX_FLAGS_RELEASE="-O1 -DNDEBUG"
}

build_engine_libraries() {
    # Libraries of headers alone are the same for every system.
    mkdir -p "$prefix"
    (cd /usr && cp -au --parents include/{eigen3,nlohmann,CLI,fast_float} share/eigen3 share/cmake/{nlohmann_json,CLI11} \
        lib/cmake/FastFloat "$prefix")
    step with_cmake libfmt-dev -DFMT_{DOC,TEST}=OFF
    step with_cmake libpugixml-dev
    step with_cmake libutf8proc-dev -DBUILD_SHARED_LIBS=ON
    step with_cmake libhwy-dev -DHWY_ENABLE_{CONTRIB,EXAMPLES,TESTS}=OFF -DBUILD_TESTING=OFF
    cp -au "$work/sources/libhwy-dev/hwy/contrib" "$prefix/include/hwy"
    step with_cmake libzip-dev -DBUILD_{TOOLS,REGRESS,EXAMPLES,DOC}=OFF -DENABLE_{BZIP2,LZMA,ZSTD}=OFF
    step with_cmake libflac-dev -DBUILD_SHARED_LIBS=ON -DBUILD_{CXXLIBS,PROGRAMS,EXAMPLES,TESTING,DOCS}=OFF \
        -DINSTALL_MANPAGES=OFF -DWITH_{OGG,ASM}=OFF -DCMAKE_C_FLAGS_RELEASE="-O1 -DNDEBUG"
    fetch liblzf-dev --tar-only liblzf
    step from_files liblzf-dev lzf lzf.h lzf_d.c
    fetch libedf-dev edflib/trixie
    step from_files libedf-dev edf edflib.h edflib.c
    # HDF5 includes a header that Windows lacks and it does not need, and runs programs of its own while it is built. It
    # is static so that core/base can change how it opens files.
    mkdir -p "$work/libraries/libhdf5-dev/src/sys" && touch -a "$_/wait.h"
    step with_cmake libhdf5-dev -DCMAKE_CROSSCOMPILING_EMULATOR=wine -DBUILD_{SHARED_LIBS,TESTING}=OFF \
        -DHDF5_BUILD_{CPP_LIB,EXAMPLES,HL_LIB,TOOLS,UTILS}=OFF -DHDF5_ENABLE_Z_LIB_SUPPORT=ON -DHDF5_DISABLE_COMPILER_WARNINGS=ON \
        -DCMAKE_C_FLAGS_RELEASE="-O1 -DNDEBUG"
    # Single precision only, with kernels for SSE3 and for AVX2.
    step with_make libopenblas-dev BUILD_SINGLE=1 ONLY_CBLAS=1 NO_{LAPACK,SHARED,AVX512}=1 BINARY=64 TARGET=PRESCOTT \
        DYNAMIC_ARCH=1 DYNAMIC_LIST=HASWELL USE_THREAD=0 USE_LOCKING=1 NUM_THREADS=128 \
        COMMON_OPT="-O2 -Wa,-muse-unaligned-vector-move"
}
