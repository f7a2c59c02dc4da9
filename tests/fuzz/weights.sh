#!/usr/bin/env bash
# Fuzzes the readers of pickles and weights with the address and undefined-behaviour sanitizers: weights.sh [SECONDS]
set -euo pipefail
source "$(dirname "$0")/fuzzing.sh"
data=tests/data/encoders
targets=(pickle papagei ecgfounder safetensors config)
mkdir -p "${targets[@]/#/$seeds/}"

packages='eigen3 fmt libhwy libzip openblas'
compile_unit weights tests/fuzz/weights_targets.cpp core/base/{files,matrix,message,parallel,zip_archive}.cpp \
    core/weights/{hugging_face,numpy_array,official_weights,pickle,tensor_file,torch_checkpoint}.cpp \
    core/encoders/networks/{network,residual_checkpoints,t5_encoder,time_series_models,tuned_network}.cpp
# Highway's two files include themselves, so each is a unit.
for name in packed_conv residual_sum; do compile_unit $name core/encoders/kernels/$name.cpp; done
link_fuzzer weights

cp -f $data/*.pkl $seeds/pickle
printf "(dS'label'\nS'%0300d\\\\xff\\\\n'\ns." 0 >$seeds/pickle/python2
unzip -p $data/papagei_tiny.pt '*/data.pkl' >$seeds/papagei/data.pkl
unzip -p $data/ecgfounder_tiny.pth '*/data.pkl' >$seeds/ecgfounder/data.pkl
cp -f $data/moment/model.safetensors $seeds/safetensors
cp -f $data/chronos/config.json $seeds/config

options=()
fuzz_targets weights "${1:-15}" $data "${targets[@]}"
