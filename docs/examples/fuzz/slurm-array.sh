#!/bin/sh
# One shard of a campaign for each task of a Slurm job array (docs/fuzz.md):
#
#     sbatch --array=1-16 slurm-array.sh 16 shards --problem atsp --against './my_solver {}' --count 100000
#     routecert fuzz --merge shards/* --out campaign
#
# The number of shards is an argument, so that --array=7 can resume one of them. ROUTECERT may name the program.
#SBATCH --job-name=routecert-fuzz
#SBATCH --requeue
set -eu
shards=${1:?give the number of shards}
folder=${2:?give the folder for the shards}
shift 2
exec "${ROUTECERT:-routecert}" fuzz "$@" --threads "${SLURM_CPUS_PER_TASK:-1}" \
    --shard "$SLURM_ARRAY_TASK_ID/$shards" --out "$folder/$SLURM_ARRAY_TASK_ID"
