# Snakemake reads this profile by itself.
rerun-incomplete: true  # after a kill, redo what was running and keep the rest
nolock: true  # replication.locking holds a lock that a kill releases
show-failed-logs: true
scheduler: greedy
