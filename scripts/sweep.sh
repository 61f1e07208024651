#!/usr/bin/env bash
# Compares every numerical semigroup up to a genus, in shards that GNU parallel schedules.
#
#     scripts/sweep.sh GENUS [OPTION OF `numsg-harness check`]...
#
# SHARDS is how many parts there are, SSHLOGIN goes to parallel's --sshlogin, and SWEEP_DIR holds
# the job log and the reports. The same command again runs only the shards that did not finish.
# --json, --junit and --html describe the whole sweep; every other option goes to each shard.
set -euo pipefail

die() {
    echo "error: $*" >&2
    exit 2
}

# The arguments as words of sh, each after a space.
quote() {
    perl -e 'for (@ARGV) { s/\x27/\x27\\\x27\x27/g; print " \x27$_\x27" }' -- "$@"
}

genus=${1-}
shards=${SHARDS:-32}
[[ $genus =~ ^[0-9]+$ ]] || die "GENUS must be a number, as in \`make sweep GENUS=25\`"
[[ $shards =~ ^[1-9][0-9]*$ ]] || die "SHARDS must be a positive number, not '$shards'"
shift

options=(--only exhaustive --genus "$genus")
seed=0 jobs=1 sample='' json='' junit='' html=''
while (($#)); do
    option=${1%%=*}
    case $option in
    --genus | --shard) die "a sweep sets $option itself; give GENUS and SHARDS" ;;
    --seed | --jobs | --prover-sample | --json | --junit | --html)
        if [[ $1 == *=* ]]; then
            value=${1#*=}
        else
            shift
            value=${1-}
        fi
        [[ -n $value ]] || die "$option needs a value"
        case $option in
        --seed) seed=$value ;;
        --jobs) jobs=$value ;;
        --prover-sample) sample=$value ;;
        --json) json=$value ;;
        --junit) junit=$value ;;
        --html) html=$value ;;
        esac
        ;;
    *) options+=("$1") ;;
    esac
    shift
done
options+=(--seed "$seed" --jobs "$jobs" ${sample:+--prover-sample "$sample"})

built=$(cd "$(dirname "$0")/../target/release" && pwd)
programs=(numsg numsg-oracle numsg-harness)

# All that decides what a shard finds: the programs, the options, and the files that those name.
inputs() {
    (cd "$built" && cat "${programs[@]}")
    echo "$shards $PWD ${options[*]}"
    printf '%s\n' "${options[@]}" | tr " ='\"" '[\n*]' | while read -r word; do
        [[ ! -f $word ]] || cat -- "$word"
    done
}

# Each set of inputs has a folder of its own: shards that an older port passed must never count for
# a newer one.
key=$(inputs | cksum | tr -s ' \t' -)
folder=${SWEEP_DIR:-$built/../sweep}/genus-$genus-$key
mkdir -p -- "$folder"
folder=$(CDPATH='' cd -- "$folder" && pwd)
exec 9>"$folder/lock"
perl -MFcntl=:flock -e 'exit !flock STDIN, LOCK_EX | LOCK_NB' <&9 ||
    die "another sweep is running in $folder"

# A report that cannot be written stops the sweep now, and an earlier sweep's does not outlive it.
for report in "$folder/report.json" "$json" "$junit" "$html"; do
    [[ -n $report ]] || continue
    { mkdir -p -- "$(dirname -- "$report")" && : >>"$report"; } || die "cannot write the report $report"
    [[ -L $report || ! -f $report ]] || rm -- "$report"
done

# The sweep runs copies, so that a rebuild while it runs changes nothing.
if [[ ! -d $folder/bin ]]; then
    mkdir -p "$folder/bin.new"
    (cd "$built" && cp "${programs[@]}" "$folder/bin.new")
    # On this machine, where SWEEP_FOLDER is set, a shard runs in the user's folder, so that relative
    # paths keep their meaning. Another host would have to compile the proofs for a kernel sample.
    cat >"$folder/bin.new/shard.sh" <<END
folder=\${SWEEP_FOLDER:-.} index=\$1
set --$(quote "${options[@]}")
if [ -n "\${SWEEP_FOLDER-}" ]; then
    cd$(quote "$PWD") || exit 2
else
    set -- "\$@" $([[ -n $sample ]] || echo --prover-sample 0)
fi
"\$folder/bin/numsg-harness" check "\$@" --shard "\$index/$shards" --json "\$folder/shard-\$index.json" 9>&-
# A divergence is a result, and no reason to try another host.
[ \$? -le 1 ]
END
    mv "$folder/bin.new" "$folder/bin"
fi

# A shard is done only when its whole report is here, and is of a run that was neither interrupted
# nor failed. A divergence is a result, which `merge` reports.
unfinished() {
    local index marks
    for ((index = 1; index <= shards; index++)); do
        marks=$(grep -scE '^(  "interrupted": false,|  "failure": null,|})$' "$folder/shard-$index.json") || true
        [[ $marks == 3 ]] || echo "$index"
    done
}

# shellcheck disable=SC2016 # each host's shell expands it
schedule=(--joblog +jobs.log --tag 'sh -c '\''. "${SWEEP_FOLDER:-.}/bin/shard.sh"'\'' sh {}')
if [[ -n ${SSHLOGIN-} ]]; then
    for file in "${programs[@]}" shard.sh; do
        schedule=(--basefile "bin/$file" "${schedule[@]}")
    done
    # A host that is down fails at once, so without retries it would take and lose most of the shards.
    schedule=(--sshlogin "$SSHLOGIN" --workdir ".cache/numsg/sweep-$key" --return 'shard-{}.json'
        --cleanup --retries 3 "${schedule[@]}")
fi

# parallel handles SIGHUP even where `nohup` has it ignored, so there it is blocked as well.
run_parallel() {
    perl -MPOSIX -e '
        sigprocmask(SIG_BLOCK, POSIX::SigSet->new(SIGHUP)) if ($SIG{HUP} // "") eq "IGNORE";
        exec "parallel", @ARGV or die "error: cannot run parallel: $!\n"' -- "$@"
}

echo "sweep: genus at most $genus, $shards shards, in $folder"
due=$(unfinished)
if [[ -n $due ]]; then
    # The reports decide what is done, and not the exit statuses.
    (cd "$folder" && SWEEP_FOLDER=$folder run_parallel "${schedule[@]}" <<<"$due") || true
fi

status=0
reports=("$folder"/shard-*.json)
if [[ -f ${reports[0]} ]]; then
    echo "sweep: the whole report goes to $folder/report.json"
    "$folder/bin/numsg-harness" merge "${reports[@]}" --json "$folder/report.json" \
        ${junit:+"--junit=$junit"} ${html:+"--html=$html"} || status=$?
    if [[ -n $json && -f $folder/report.json && ! $json -ef $folder/report.json ]]; then
        cat "$folder/report.json" >"$json" || die "cannot write the report $json"
    fi
fi
[[ -z $(unfinished) ]] ||
    die "some shards did not finish; see $folder/jobs.log, and run the same command to resume"
exit "$status"
