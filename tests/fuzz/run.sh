#!/usr/bin/env bash
# Fuzzes the file parsers with AddressSanitizer and UndefinedBehaviorSanitizer: run.sh [SECONDS [TARGET...]]
set -euo pipefail
source "$(dirname "$0")/fuzzing.sh"
all=(any text table sidecar json xlsx wfdb edf vital npy mat lzf watch avro brainvision acq xdf puls e4 subjects)
targets=("${@:2}")
((${#targets[@]})) || targets=("${all[@]}")
data=tests/data/formats
mkdir -p "${all[@]/#/$seeds/}"

packages='eigen3 flac fmt hdf5 liblzf libutf8proc libzip matio pugixml zlib'
compile_unit signal core/base/{files,hdf5_handle,message,parallel,statistics,zip_archive}.cpp \
    core/signal/{filters,likeness,polarity,resample,signal}.cpp
compile_unit formats $(ls core/formats/*.cpp | grep -v import_session)
for folder in core/formats/*/; do compile_unit "$(basename "$folder")" "$folder"*.cpp; done
compile_unit targets tests/fuzz/targets.cpp
link_fuzzer recordings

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
cat $seeds/text/labchart $seeds/text/labchart >$seeds/text/blocks
printf '\3\1\0\5\0\340\377\3\340\377\3\340\377\3\340\303\3' >$seeds/lzf/repeats
{ printf 'Recorded Date,2023-05-15 16:05:09 +0200\nSample Rate,512 hertz\n\nLead,Lead I\nUnit,µV\n\n' &&
    rows '%s,%s\n'; } >$seeds/watch/comma
cp -f $data/devices/{null,deflate}.avro $seeds/avro
for layout in 'DataFormat=BINARY' 'DataOrientation=VECTORIZED\nDataPoints=9' 'DataFormat=ASCII\n[ASCII Infos]\nSkipLines=1'; do
    { printf "Brain Vision Header File\n[Channel Infos]\nCh1=PPG,,0.5,V\n[Binary Infos]\nBinaryFormat=INT_16\nDataOffset=2\n" &&
        printf "[Common Infos]\nNumberOfChannels=2\nSamplingInterval=8000\n$layout\n@@[Marker Infos]\n" &&
        printf 'Mk1=New Segment,,5,1,0,20200913122640500000\n@@' && rows '%s %s\n'; } >"$seeds/brainvision/${#layout}"
done
for name in windows3 mac5 compressed; do head -c 4500 $data/devices/$name.acq >$seeds/acq/$name; done
cp -f $data/devices/streams.xdf $seeds/xdf
{ printf '1 2 40 280 5002 PULS_SAMPLES_PER_SECON = 50; 6002 ' && rows '%s%s 5000 ' &&
    printf '5003\nLogStartMDHTime: 100\nLogStopMDHTime: 1320\n'; } >$seeds/puls/log
{ printf '1600000000\n64\n' && rows '%s.%s\n' && printf '@@1600000100\n64\n' && rows '%s%s\n'; } >$seeds/e4/sessions
printf 'record,subject\na,s01182-2688-03-25-23-14\nd/Zoë.csv,p001182_0\nb,007.\n' >$seeds/subjects/table
for name in text/comma json/lines edf/plain.edf watch/comma avro/null.avro acq/mac5 xdf/streams.xdf puls/log; do
    head -c 4500 "$seeds/$name" >"$seeds/any/${name%/*}"
done

options=(-max_len=12000)
fuzz_targets recordings "${1:-15}" '' "${targets[@]}"
