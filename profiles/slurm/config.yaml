# ./run snakemake --profile profiles/slurm
# profiles/default states each job's memory and time. To name a partition or an account, add:
#   --default-resources mem_mb=1200 runtime=15 slurm_partition=short slurm_account=mine
executor: slurm
jobs: 50
local-cores: 1
latency-wait: 30
