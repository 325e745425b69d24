from replication.andreou.series import save_statistics
from replication.build import Build
from replication.logs import log_to

log_to(snakemake.log[0])
build = Build(snakemake.config)
for name in build.present_series():
    save_statistics(build, name)
