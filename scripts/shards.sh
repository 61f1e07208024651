#!/usr/bin/env bash
# Runs a count, a list or a check in shards, and gives the total only once every shard is there.
#
#     shards.sh plan FOLDER N count|list|check OPTION...   make the folder of a job of N shards
#     shards.sh missing FOLDER                             print the shards still to run, as 1-3,7
#     shards.sh run FOLDER [I]                             run shard I, or that of Slurm's array task
#     shards.sh parallel FOLDER [OPTION OF parallel]...    run the missing shards under GNU parallel
#     shards.sh total FOLDER                               add, join or merge the results
#
# It is also the job script, so it needs no other file. Add your site's #SBATCH lines here.
#
#SBATCH --job-name=numsg
#SBATCH --nodes=1
#SBATCH --ntasks=1
#SBATCH --requeue
set -euo pipefail

die() {
    echo "error: $*" >&2
    exit 2
}

usage() {
    sed -n '2,8s/^# \{0,1\}//p' "$0" >&2
    exit 2
}

# The arguments as words of sh, each after a space.
quote() {
    local word apostrophe="'\\''"
    for word; do printf " '%s'" "${word//\'/$apostrophe}"; done
}

# The folder gets copies of the programs, so that an upgrade while shards are queued changes nothing.
plan() {
    local folder=$1 shards=$2 kind=$3 programs=(numsg) option program found
    shift 3
    [[ $shards =~ ^[1-9][0-9]{0,5}$ ]] || die "N must be a number from 1 to 999999, not '$shards'"
    for option; do
        case ${option%%=*} in
        --shard | --threads | --jobs) die "${option%%=*} is set for each shard; leave it out" ;;
        --json | --junit | --html) die "${option%%=*} cannot be given to a shard; give it to the total of a check" ;;
        --format | --sample | --help | -h) die "the outputs of ${option%%=*} cannot be joined; leave it out" ;;
        esac
    done
    case $kind in
    count | list) ;;
    check)
        programs+=(numsg-oracle numsg-harness)
        # Shards must share a seed, and each host would have to compile the proofs for a kernel sample.
        [[ " $*" == *" --seed"* ]] || set -- "$@" --seed 0
        [[ " $*" == *" --prover-sample"* ]] || set -- "$@" --prover-sample 0
        ;;
    *) die "the job must be count, list or check, not '$kind'" ;;
    esac
    found=$(command -v numsg) || die "numsg is not on PATH"
    for program in "${programs[@]}"; do
        [[ -x ${found%/*}/$program ]] || die "$program is not beside $found"
    done
    mkdir -- "$folder" || die "a job needs a new folder; to go on with an earlier job, run its missing shards"
    mkdir -- "$folder/bin" "$folder/results"
    for program in "${programs[@]}"; do
        cp -- "${found%/*}/$program" "$folder/bin/"
    done
    cp -- "$0" "$folder/bin/shards.sh"
    printf '%s\0' "$shards" "$kind" "$@" >"$folder/plan"
}

# Goes to the job's folder, and sets `shards`, `command`, and `job`, which tells it from other jobs.
open_job() {
    local word
    [[ -s $1/plan ]] || die "$1 holds no job; \`shards.sh plan\` makes one"
    CDPATH='' cd -- "$1"
    {
        IFS= read -r -d '' shards
        while IFS= read -r -d '' word; do command+=("$word"); done
    } <plan
    job=$(cat plan bin/numsg* | cksum)
}

# The first line of the result of shard $1, given the rest. A result that is cut short, edited,
# renamed or of another job does not match its first line.
header() { echo "shard $1/$shards of job $job: $(cksum)"; }
body() { tail -n +2 "results/$1"; }
is_done() { [[ -f results/$1 && $(head -n 1 "results/$1" | tr -d '\0') == "$(body "$1" | header "$1")" ]]; }

unfinished() {
    local index
    for ((index = 1; index <= shards; index++)); do
        is_done "$index" || echo "$index"
    done
}

missing() {
    unfinished | awk '
        function close_range() { if (last > first) printf "-%d", last }
        NR == 1 || $1 != last + 1 { close_range(); printf "%s%d", (NR > 1 ? "," : ""), $1; first = $1 }
        { last = $1 }
        END { close_range(); if (NR) print "" }'
}

# A result appears by a rename, once it is whole. So a shard may be killed, or run twice at once.
run() {
    local index=${1-${SLURM_ARRAY_TASK_ID-}} threads=1 status=0
    (($#)) || threads=${SLURM_CPUS_ON_NODE:-1}
    if [[ ! $index =~ ^[1-9][0-9]{0,5}$ ]] || ((index > shards)); then
        die "there is no shard '$index'; give one from 1 to $shards, or use sbatch --array"
    fi
    ! is_done "$index" || return 0
    scratch=$(mktemp -d "unfinished-$index.XXXXXX")
    trap 'rm -rf "$scratch"' EXIT
    if [[ ${command[0]} == check ]]; then
        bin/numsg-harness "${command[@]}" --shard "$index/$shards" --jobs "$threads" --json "$scratch/body" || status=$?
        # A divergence is a result, which `total` reports.
        if ((status == 1)) && grep -sq '^  "interrupted": false,' "$scratch/body"; then
            status=0
        fi
    else
        bin/numsg "${command[@]}" --shard "$index/$shards" --threads "$threads" >"$scratch/body" || status=$?
    fi
    ((status == 0)) || die "shard $index/$shards ended with status $status, and has no result"
    header "$index" <"$scratch/body" >"$scratch/result"
    cat "$scratch/body" >>"$scratch/result"
    mkdir -p results
    mv -f "$scratch/result" "results/$index"
}

ensure_finished() {
    local ranges
    ranges=$(missing)
    [[ -z $ranges ]] || die "of $shards shards, these have no result: $ranges; run the missing shards again"
}

run_parallel() {
    local due file schedule=(--joblog +jobs.log --tag)
    due=$(unfinished)
    [[ -n $due ]] || return 0
    if [[ " $*" =~ \ (-S|--sshlogin|--slf) ]]; then
        for file in plan bin/*; do
            schedule+=(--basefile "$file")
        done
        schedule+=(--workdir ".cache/numsg/job-${job%% *}" --return 'results/{}' --cleanup)
        # A host that is down fails at once, so without retries it would take and lose most of the shards.
        schedule+=(--retries 3)
    fi
    # The results decide what is done, and not the exit statuses. JOB_FOLDER is set on this machine only.
    # shellcheck disable=SC2016 # each host's shell expands it
    JOB_FOLDER=$PWD parallel "${schedule[@]}" "$@" \
        "bash -c$(quote 'cd "${JOB_FOLDER:-.}" && exec bash bin/shards.sh run . "$1"') bash {}" <<<"$due" || true
    ensure_finished
}

bodies() {
    local index
    for ((index = 1; index <= shards; index++)); do body "$index"; done
}

# Adds up the last words of the lines that are otherwise equal, digit by digit, since awk's own numbers round.
add_counts() {
    awk '
        function add(a, b,    i, j, carry, sum) {
            j = length(b)
            for (i = length(a); i > 0 || j > 0 || carry; carry = int(carry / 10)) {
                carry += (i > 0 ? substr(a, i--, 1) : 0) + (j > 0 ? substr(b, j--, 1) : 0)
                sum = (carry % 10) sum
            }
            return sum
        }
        { count = $NF; $NF = ""; totals[$0] = add(totals[$0], count) }
        END { for (values in totals) print values totals[values] }'
}

# Sorts by each word in turn: numbers by value, and false before true.
sort_by_values() {
    local lines keys=(-s) column columns
    lines=$(cat)
    [[ -n $lines ]] || return 0
    columns=$(wc -w <<<"${lines%%$'\n'*}")
    for ((column = 1; column < columns; column++)); do
        keys+=(-k "$column,${column}n" -k "$column,$column")
    done
    LC_ALL=C sort "${keys[@]}" <<<"$lines"
}

# $1 is the folder that the paths among the options of `merge` start from.
merge_reports() {
    local index harness=$PWD/bin/numsg-harness reports=$PWD/reports
    mkdir -p reports
    for ((index = 1; index <= shards; index++)); do
        body "$index" >"reports/shard-$index.json"
    done
    cd "$1"
    "$harness" merge "$reports"/shard-*.json "${@:2}"
}

total() {
    [[ $# == 0 || ${command[0]} == check ]] || die "only the total of a check takes options"
    ensure_finished
    case ${command[0]} in
    count) bodies | add_counts | sort_by_values ;;
    list) bodies ;;
    check) merge_reports "$caller" "$@" ;;
    esac
}

caller=$PWD
case ${1-}:$# in
plan:[1-3] | *:[01]) usage ;;
plan:*) plan "${@:2}" ;;
missing:2 | run:[23] | total:*)
    open_job "$2"
    "$1" "${@:3}"
    ;;
parallel:*)
    open_job "$2"
    run_parallel "${@:3}"
    ;;
*) usage ;;
esac
