#!/usr/bin/env bash
# Fuzzes the file parsers with AddressSanitizer and UndefinedBehaviorSanitizer: run.sh [SECONDS [TARGET...]]
# Inputs that fail are saved in build/fuzz.
set -euo pipefail
source "$(dirname "$0")/../../packaging/common.sh"
install_packages build fuzz
cd "$root"
seconds=${1:-15}
targets=("${@:2}")
((${#targets[@]})) || targets=(text table sidecar json xlsx wfdb edf vital npy mat)
out=build/fuzz
data=tests/data/formats
mkdir -p $out/seeds/{text,table,sidecar,json,xlsx,wfdb,edf,vital,npy,mat}

# All sources as one unit, which reads the standard headers once.
sources=(tests/fuzz/targets.cpp core/base/{files,hdf5_handle,message,parallel,statistics,zip_archive}.cpp
    core/signal/{filters,likeness,polarity,resample,signal}.cpp)
mapfile -t -O ${#sources[@]} sources < <(find core/formats -name '*.cpp' | grep -vE 'corpus|subjects|import_session')
if [[ ! -x $out/fuzz || -n $(find core/formats "${sources[@]}" -newer $out/fuzz) ]]; then
    printf '#include "%s"\n' "${sources[@]}" >$out/unit.cpp
    read -ra libraries < <(pkg-config --cflags --libs eigen3 flac fmt hdf5 liblzf libzip matio pugixml zlib)
    clang++-19 -std=c++20 -O1 -gline-tables-only -I. -DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION -D_GLIBCXX_ASSERTIONS \
        -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all $out/unit.cpp "${libraries[@]}" -o $out/fuzz
fi

seeds=$out/seeds
rows() { for i in $(seq 10 70); do printf "$1" "$i" $((i * 7 % 23)); done; }
{ printf '# fs = 125 Hz\nTime [s],PPG\ns,mV\n' && rows '0.%s,%s\n'; } >$seeds/text/comma
{ printf 'sep=;\r\n"when";ir\r\n' && rows '2024-01-02T10:00:00.%s+01:00;"1.0%s,5"\r\n'; } | tee $seeds/table/quoted >$seeds/text/dates
{ rows '%s.%s\t' && echo && rows '%s%s\t'; } >$seeds/text/rows
{ printf '1600000000\n64\n' && rows '%s,%s\n'; } | iconv -t UTF-16 | tee $seeds/table/wide >$seeds/text/wide
rows '%s0,1,2,PI,1,100,%s,7\n' >$seeds/text/emotibit
rows 'IR=%s, Red[%s]\n' >$seeds/text/labelled
{ printf '# OpenSignals\n# {"a":{"position":0,"sensor":["BVP"],"column":["n","A"]}}\n' && rows '%s %s\n'; } >$seeds/text/json
rows '10:00:00.%s -> %s,7\n' >$seeds/text/terminal
rows '%s0,PPG,"[%s, 2]"\n1,ACC,1,2\n' >$seeds/text/sensors
rows '20240102100000%s,%s,1,2,3\n' >$seeds/text/packets
{ printf 'a\n8 msec/sample\n1 channels\nPPG\nV\nsec,CH1\n,61\n' && rows '%s,%s\n'; } >$seeds/text/acqknowledge
{ printf 'Interval=\t8 ms\nChannelTitle=\tPulse\n' && rows '%s\t%s\n'; } >$seeds/text/labchart
rows '{"t":"10:00:00.%s","fs":100,"a":{"ppg":[[%s,NaN]]}}\n' >$seeds/json/lines
echo '{"SamplingFrequency": 50, "Columns": ["cardiac", "x"]}' >$seeds/sidecar/bids
printf '%s@@' '<w><workbookPr date1904="0"/><sheets><sheet name="A" r:id="1"/></sheets></w>' \
    '<R><R Id="1" Target="s.xml"/></R>' '<sst><si><t>PPG</t></si><si><r><t>time</t></r></si></sst>' \
    '<s><numFmts><f numFmtId="164" formatCode="h:mm"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs></s>' \
    "<w><sheetData><row r=\"2\"><c t=\"s\"><v>1</v></c><c r=\"C2\" t=\"s\"><v>0</v></c></row>$(
        rows '<row><c s="1"><v>45000.00000%s</v></c><c r="C"><v>%s</v></c></row>' | cut -c1-1500 | sed 's|\(.*</row>\).*|\1|'
    )</sheetData></w>" >$seeds/xlsx/sheet
for format in 16 80 212 516; do
    sed 's/wfdb_[0-9]*/r/' $data/wfdb_$format.hea | cat - <(printf '@@@@') $data/wfdb_$format.dat >$seeds/wfdb/$format
done
printf 'r/3 1 125\ns 9\n~ 5\ns 9\n@@s 1 125\nr.dat 310x2:1+3 2(1)/mV 10 0 0 0 0 PLETH\n@@%060d' 1 >$seeds/wfdb/multi
cp -f $data/*.edf $data/*.bdf $seeds/edf
gzip -dc <$data/case.vital >$seeds/vital/case
cp -f $data/vector_125Hz.npy $seeds/npy
cp -f $data/{v4,v5_matrix,v7_structs}.mat $seeds/mat

P2EVQ_FUZZ_DIR=$(mktemp -d)
export P2EVQ_FUZZ_DIR
trap 'rm -r "$P2EVQ_FUZZ_DIR"' EXIT
status=0
for target in "${targets[@]}"; do
    if P2EVQ_FUZZ=$target $out/fuzz -max_total_time="$seconds" -max_len=12000 -timeout=20 \
        -artifact_prefix="$out/$target-" "$seeds/$target" 2>"$out/$target.log"; then
        echo "$target: $(tail -1 "$out/$target.log")"
    else
        echo "$target: FAILED, see $out/$target.log"
        status=1
    fi
done
exit $status
