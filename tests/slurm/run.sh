#!/usr/bin/env bash
# Tests packaging/slurm/p2evq-shards.sbatch on a real single-node Slurm: sharded and unsharded results are equal, and a
# killed shard is simply run again. It needs root and a finished build, and is not part of the default test run.
# The daemons live in namespaces of their own, with no network but loopback, and end with the script.
set -euo pipefail
source "$(dirname "$0")/../../packaging/common.sh"

if [[ ${1:-} != --inside ]]; then
    install_packages slurm
    exec unshare --net --uts --pid --fork --kill-child --mount-proc "$0" --inside
fi
ip link set lo up
# Slurm's address look-ups find no IPv4 on a host whose only address is 127.0.0.1.
ip address add 127.0.0.2/8 dev lo
hostname localhost

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
chmod 755 "$work"
cd "$work"
export SLURM_CONF=$work/slurm.conf P2EVQ=$root/build/bin/p2evq XDG_CONFIG_HOME=$work/config P2EVQ_HOME=$work/home

fail() {
    echo "FAILED: $*" >&2
    tail -n 20 ./*.log >&2
    exit 1
}

# await DESCRIPTION COMMAND...: polls for up to two minutes.
await() {
    local deadline=$((SECONDS + 120))
    while ((SECONDS < deadline)); do
        "${@:2}" && return
        sleep 0.1
    done
    fail "timed out waiting for $1"
}

node_is_idle() { [[ $(sinfo -h -o %T 2>/dev/null) == idle ]]; }
queue_is_empty() { [[ -z $(squeue -h) ]]; }
part_count() { find "$P2EVQ_CACHE" -name '*.h5' 2>/dev/null | wc -l; }
has_a_part() { (($(part_count) > 0)); }
submit() { sbatch --parsable --cpus-per-task=1 --mem=500M --array="$1" "$root/packaging/slurm/p2evq-shards.sbatch" "${@:2}"; }

start_slurm() {
    mungekey --create --keyfile munge.key
    munged --force --key-file="$work/munge.key" --socket="$work/munge.socket" --pid-file="$work/munge.pid" \
        --log-file="$work/munge.log" --seed-file="$work/munge.seed"
    cat >slurm.conf <<CONF
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$work/munge.socket
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
SlurmctldLogFile=$work/slurmctld.log
SlurmdLogFile=$work/slurmd.log
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=2000
PartitionName=all Nodes=ALL Default=YES
CONF
    mkdir state spool
    slurmctld
    slurmd
    await "the node" node_is_idle
}

test_training() {
    local data=(--simulate 600) settings=(--codes 32 --epochs 1) job
    P2EVQ_CACHE=$work/empty "$P2EVQ" train -q "${data[@]}" "${settings[@]}" -o unsharded.h5

    export P2EVQ_CACHE=$work/train-cache
    job=$(P2EVQ_SHARDS=3 submit 1 train "${data[@]}")
    await "the first part" has_a_part
    scancel --full --signal=KILL "$job"
    await "the killed shard" queue_is_empty
    (($(part_count) < 200)) || fail "the shard finished before it was killed"

    submit 0-2 train "${data[@]}" >/dev/null
    await "the training shards" queue_is_empty
    "$P2EVQ" train "${data[@]}" "${settings[@]}" -o sharded.h5 2>train.log
    grep -q "600 of 600 parts were prepared already" train.log || fail "training did not find all parts"
    cmp unsharded.h5 sharded.h5 || fail "the models differ"
}

# Simulated pulses whose rate depends on the label.
write_probe_data() {
    mkdir probe
    echo "file,subject,label" >probe/labels.csv
    for subject in $(seq 24); do
        awk -v hz="$((60 + subject + subject % 2 * 15))" 'BEGIN { print "time_s,PPG"
            for (i = 0; i < 3750; ++i) { t = i / 125; p = t * hz / 60 % 1; print t "," p * p * exp(-9 * p) * 100 } }' \
            >"probe/s$subject.csv"
        echo "s$subject.csv,s$subject,$((subject % 2))" >>probe/labels.csv
    done
}

test_probing() {
    local command=(probe unsharded.h5 probe --task custom --folds 3) cached
    write_probe_data
    P2EVQ_CACHE=$work/unsharded-cache "$P2EVQ" "${command[@]}" -q --predictions unsharded.csv >/dev/null

    export P2EVQ_CACHE=$work/probe-cache
    submit 0-2 "${command[@]}" >/dev/null
    await "the probing shards" queue_is_empty
    cached=$(find "$P2EVQ_CACHE" -type f | sort)
    "$P2EVQ" "${command[@]}" -q --predictions sharded.csv >/dev/null
    [[ $cached == "$(find "$P2EVQ_CACHE" -type f | sort)" ]] || fail "probing did not find all embeddings"
    cmp unsharded.csv sharded.csv || fail "the predictions differ"
}

start_slurm
test_training
test_probing
echo "2 passed, 0 failed"
