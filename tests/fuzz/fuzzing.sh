# shellcheck shell=bash
# What run.sh and weights.sh share. Programs, seeds, logs and the inputs that fail are kept in build/fuzz.
source "$(dirname "${BASH_SOURCE[0]}")/../../packaging/common.sh"
install_packages build fuzz
cd "$root"
out=build/fuzz
seeds=$out/seeds
mkdir -p $out
flags=(-std=c++20 -O1 -gline-tables-only -I. -D_GLIBCXX_ASSERTIONS -DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
    -DHWY_COMPILE_ONLY_STATIC -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
objects=()

# compile_unit NAME SOURCE...: as one file, which reads the standard headers once. $packages names the libraries.
compile_unit() {
    printf '#include "%s"\n' "${@:2}" >"$out/$1.cpp"
    ccache clang++-19 "${flags[@]}" $(pkg-config --cflags $packages) -c "$out/$1.cpp" -o "$out/$1.o"
    objects+=("$out/$1.o")
}

link_fuzzer() {
    clang++-19 "${flags[@]}" "${objects[@]}" $(pkg-config --libs $packages) -o "$out/$1"
}

# fuzz_target PROGRAM SECONDS FILES TARGET: FILES is a folder of which the target gets a copy, or empty.
fuzz_target() {
    local log=$out/$4.log folder status=0 TIMEFORMAT='cpu %0U + %0S s'
    folder=$(mktemp -d)
    [[ -z $3 ]] || cp -r "$3/." "$folder"
    # The limit for one input is in wall time, and leaves room for sharing the cores with the other targets.
    { time P2EVQ_FUZZ=$4 P2EVQ_FUZZ_DIR=$folder "$out/$1" -max_total_time="$2" -timeout=120 -print_final_stats=1 \
        -artifact_prefix="$out/$4-" "${options[@]}" "$seeds/$4"; } 2>"$log" || status=1
    rm -r "$folder"
    echo "$4: $(grep -oP 'executed_units: \K\d+' "$log") runs, $(tail -1 "$log")$( ((status)) && echo "; FAILED, see $log")"
    return $status
}

# fuzz_targets PROGRAM SECONDS FILES TARGET...: side by side. With 0 seconds, it only builds.
fuzz_targets() {
    local target job jobs=() status=0
    (($2 > 0)) || return 0
    for target in "${@:4}"; do
        fuzz_target "$1" "$2" "$3" "$target" &
        jobs+=($!)
    done
    for job in "${jobs[@]}"; do wait "$job" || status=1; done
    return $status
}
