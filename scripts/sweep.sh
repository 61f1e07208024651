#!/usr/bin/env bash
# Compares every numerical semigroup up to a genus, in shards that GNU parallel schedules.
#
#     scripts/sweep.sh GENUS [OPTION OF `numsg-harness check`]...
#
# SHARDS is how many parts there are, SSHLOGIN goes to parallel's --sshlogin, and SWEEP_DIR holds
# the job log and the reports. The same command again runs only the shards that did not finish.
set -euo pipefail

die() {
    echo "error: $*" >&2
    exit 2
}

genus=${1-}
shards=${SHARDS:-32}
[[ $genus =~ ^[0-9]+$ ]] || die "GENUS must be a number, as in \`make sweep GENUS=25\`"
[[ $shards =~ ^[1-9][0-9]*$ ]] || die "SHARDS must be a positive number, not '$shards'"
shift

built=$(cd "$(dirname "$0")/../target/release" && pwd)
programs=(numsg numsg-oracle numsg-harness)

# parallel knows a finished job only by its number, so each set of programs and options has a folder
# of its own: shards that an older port passed must never count for a newer one.
key=$({ (cd "$built" && cat "${programs[@]}") && echo "$shards $*"; } | sha256sum | cut -c 1-12)
folder=${SWEEP_DIR:-$built/../sweep}/genus-$genus-$key
mkdir -p "$folder"
cd "$folder"
exec 9>lock
flock --nonblock 9 || die "another sweep is running in $PWD"

# The sweep runs copies, so that a rebuild while it runs changes nothing.
if [[ ! -d bin ]]; then
    mkdir -p bin.new
    cp "${programs[@]/#/$built/}" bin.new
    mv bin.new bin
fi

remote=()
if [[ -n ${SSHLOGIN-} ]]; then
    remote=(--sshlogin "$SSHLOGIN" --workdir ".cache/numsg/sweep-$key" --return 'shard-{}.json' --cleanup)
    for program in "${programs[@]}"; do
        remote+=(--basefile "bin/$program")
    done
fi

# The options go through a variable, where parallel cannot take a brace in them for its own.
SWEEP_OPTIONS=${*@Q}
export SWEEP_OPTIONS
# A shard that finds a divergence has done its job, and `merge` reports it. Any other failure is
# tried again by the next run.
shard="eval bin/numsg-harness check --only exhaustive --genus $genus --seed 0 --jobs 1"
shard+=" --shard {}/$shards --json shard-{}.json \"\$SWEEP_OPTIONS\"; test \$? -le 1"

echo "sweep: genus at most $genus, $shards shards, in $PWD"
seq "$shards" |
    parallel --joblog jobs.log --resume-failed --tag --env SWEEP_OPTIONS "${remote[@]}" "$shard" 9>&- ||
    die "some shards did not finish; see $PWD/jobs.log, and run the same command to resume"

echo "sweep: the whole report goes to $PWD/report.json"
exec bin/numsg-harness merge shard-*.json --json report.json
