#!/usr/bin/env bash
# Fuzzes the readers of pickles and weights with the address and undefined-behaviour sanitizers: weights.sh [SECONDS]
# Inputs that fail are saved in build/fuzz.
set -euo pipefail
source "$(dirname "$0")/../../packaging/common.sh"
install_packages build fuzz
cd "$root"
out=build/fuzz
seeds=$out/seeds
data=tests/data/encoders
targets=(pickle papagei ecgfounder safetensors config)
mkdir -p "${targets[@]/#/$seeds/}"

# Highway's two files include themselves, so they stay outside the unit.
sources=(tests/fuzz/weights_targets.cpp core/base/{files,matrix,message,parallel,zip_archive}.cpp
    core/weights/{hugging_face,numpy_array,official_weights,pickle,tensor_file,torch_checkpoint}.cpp
    core/encoders/networks/{network,residual_checkpoints,t5_encoder,time_series_models,tuned_network}.cpp)
if [[ ! -x $out/weights || -n $(find core/weights core/encoders "${sources[@]}" -newer $out/weights) ]]; then
    printf '#include "%s"\n' "${sources[@]}" >$out/weights.cpp
    read -ra libraries < <(pkg-config --cflags --libs eigen3 fmt libhwy libzip openblas)
    clang++-19 -std=c++20 -O1 -gline-tables-only -I. -D_GLIBCXX_ASSERTIONS -DHWY_COMPILE_ONLY_STATIC \
        -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
        $out/weights.cpp core/encoders/kernels/{packed_conv,residual_sum}.cpp "${libraries[@]}" -o $out/weights
fi

cp -f $data/*.pkl $seeds/pickle
printf "(dS'label'\nS'%0300d\\\\xff\\\\n'\ns." 0 >$seeds/pickle/python2
unzip -p $data/papagei_tiny.pt '*/data.pkl' >$seeds/papagei/data.pkl
unzip -p $data/ecgfounder_tiny.pth '*/data.pkl' >$seeds/ecgfounder/data.pkl
cp -f $data/moment/model.safetensors $seeds/safetensors
cp -f $data/chronos/config.json $seeds/config

copy=$(mktemp -d)
trap 'rm -r "$copy"' EXIT
cp -r $data/. "$copy"
status=0
for target in "${targets[@]}"; do
    P2EVQ_FUZZ=$target P2EVQ_FUZZ_DIR=$copy $out/weights -max_total_time="${1:-15}" -timeout=20 \
        -artifact_prefix="$out/$target-" "$seeds/$target" 2>"$out/$target.log" || status=1
    echo "$target: $(tail -1 "$out/$target.log")"
done
exit $status
