#!/usr/bin/env bash
# Runs one shard of `p2evq train` or `p2evq probe` per array task. The shards fill a cache that the same command,
# run once more without this script, reads:
#
#   export P2EVQ_CACHE=/shared/p2evq-cache
#   job=$(sbatch --parsable --array=0-63 p2evq-shards.sbatch probe model.h5 vitaldb --task vitaldb-icu)
#   sbatch --dependency=afterok:$job --wrap 'p2evq probe model.h5 vitaldb --task vitaldb-icu --json'
#
# To run some shards again, give their numbers and the original count: P2EVQ_SHARDS=64 sbatch --array=7,31 ...
# P2EVQ names the program if it is not on the PATH. Options on sbatch's command line override those below.
#
#SBATCH --job-name=p2evq
#SBATCH --cpus-per-task=4
#SBATCH --mem=4G
#SBATCH --requeue
#SBATCH --output=p2evq-%A_%a.log
set -euo pipefail

: "${P2EVQ_CACHE:?Set P2EVQ_CACHE to a folder that all nodes share.}"
: "${SLURM_ARRAY_TASK_ID:?Submit this with sbatch --array=0-N.}"
if [[ -z ${P2EVQ_SHARDS:-} ]] && ((SLURM_ARRAY_TASK_MAX + 1 != SLURM_ARRAY_TASK_COUNT)); then
    echo "The array is not 0-N. Set P2EVQ_SHARDS to the total number of shards." >&2
    exit 2
fi
exec "${P2EVQ:-p2evq}" "$@" --shard "$SLURM_ARRAY_TASK_ID/${P2EVQ_SHARDS:-$SLURM_ARRAY_TASK_COUNT}" \
    --threads "${SLURM_CPUS_PER_TASK:-0}"
