# ./run snakemake --profile profiles/slurm
# Each rule states its memory and time. To name a partition or an account, add for example:
#   --default-resources slurm_partition=short slurm_account=mine
executor: slurm
jobs: 50
local-cores: 1
latency-wait: 30
