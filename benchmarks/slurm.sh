#!/usr/bin/env bash
# Runs the quick build on a one-node Slurm of its own, and compares it with a local run.
#
#   apt-get install slurmctld slurmd slurm-client munge iproute2
#   ./run benchmarks/slurm.sh      # as root
#
# Its own network and mount namespaces keep it on loopback and off the machine's configuration.
set -euo pipefail
if [ "${1:-}" != inside ]; then exec unshare --net --mount "$0" inside; fi

scratch=$(mktemp -d)
daemons=()
trap 'kill "${daemons[@]}"; wait; umount /etc/slurm; rm -rf "$scratch"' EXIT
chmod 755 "$scratch"
mkdir "$scratch"/{etc,state,spool}
for name in local cluster; do git clone --quiet . "$scratch/$name"; done

ip link set lo up
ip address add 127.0.0.2/8 dev lo # with 127.0.0.1 alone, Slurm resolves no address
host=$(hostname -s)
cat >"$scratch/etc/slurm.conf" <<CONFIG
ClusterName=trial
SlurmctldHost=$host(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$scratch/munge.socket
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_Core_Memory
MinJobAge=43200
ReturnToService=2
NodeName=$host NodeAddr=127.0.0.1 CPUs=2 RealMemory=2000
PartitionName=main Nodes=ALL Default=YES MaxTime=INFINITE State=UP
CONFIG
mount --bind "$scratch/etc" /etc/slurm # a job's own srun ignores SLURM_CONF

start() {
  "$@" >"$scratch/$1.log" 2>&1 &
  daemons+=($!)
}
mungekey --create --keyfile "$scratch/munge.key"
start munged --foreground --force --key-file "$scratch/munge.key" --socket "$scratch/munge.socket" \
  --pid-file "$scratch/munged.pid" --seed-file "$scratch/munged.seed"
sleep 1
start slurmctld -D -c
start slurmd -D
timeout 60 bash -c 'until sinfo --noheader 2>/dev/null | grep -q idle; do sleep 1; done'

build() { snakemake --config scale=quick "$@" >log 2>&1 || { tail -n 60 log; exit 1; }; }
(cd "$scratch/local" && build --cores 2)
# This cluster has no accounting database, so the status must come from squeue.
(cd "$scratch/cluster" && build --profile profiles/slurm --slurm-status-command squeue \
  --slurm-init-seconds-before-status-checks 3 --seconds-between-status-checks 3)

completed=$(squeue --noheader --states COMPLETED | wc -l)
[ "$completed" -gt 0 ]
diff -r "$scratch"/{local,cluster}/results/quick/tables
echo "Slurm ran $completed jobs, and their tables equal the local run's byte for byte."
