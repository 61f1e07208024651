#!/usr/bin/env bash
# The recipes of docs/clusters.md, and then the same with shards that go wrong.
#
# run.sh starts this in an empty folder, and gives it `die` and `wait_until`. The hosts node1 and
# node2 are both its sshd, and nothing listens where the host `down` is.
set -euo pipefail
shopt -s inherit_errexit

root=$(cd "$(dirname "$0")/../.." && pwd)
PATH=$root/target/release:$root/scripts:$PATH
work=$PWD
export SWEEP_DIR=$work/sweeps

# expect WHAT EXPECTED FOUND
expect() {
    [[ -n $2 && $2 == "$3" ]] || die "$1: expected '$2', found '$3'"
    echo "ok: $1: ${2//$'\n'/; }"
}

# All is built, and nothing can be fetched from here.
make() { command make --no-print-directory -C "$root" -o build -o tools-sweep "$@"; }

# Runs the manual's block of shell number $1, with its output in recipe-$1.log.
recipe() {
    local lines
    lines=$(awk -v wanted="$1" '/^```/ { inside = $0 == "```sh" && ++seen == wanted; next } inside' "$root/docs/clusters.md")
    eval "$lines" >"recipe-$1.log"
}

compared() { sed -n 's/^  "compared": \([0-9]*\),$/\1/p' "$1"; }
hosts_in() { cut -f 2 "$1" | grep -vx Host | sort -u | xargs; }

the_recipes() {
    expect "recipes in the manual" 4 "$(grep -c '^```sh' "$root/docs/clusters.md")"
    recipe 1
    expect "count on Slurm" "$(numsg count --genus 50)" "$(tail -n 1 recipe-1.log)"
    recipe 2
    expect "count over ssh" "$(numsg count --frobenius 80)" "$(tail -n 1 recipe-2.log)"
    expect "its hosts" ": node1 node2" "$(hosts_in frobenius-80/jobs.log)"
    recipe 3
    expect "sweep on Slurm" "$semigroups" "$(compared report.json)"
    recipe 4
    expect "sweep over ssh" "$semigroups" "$(compared sweeps/*/report.json)"
    expect "its hosts" "node1 node2" "$(hosts_in sweeps/*/jobs.log)"
    expect "files left on the hosts" 0 "$(find ~ -name .parallel -prune -o -type f -print | wc -l)"
}

# A port that does its work, and then waits for as long as `hold` exists. So a shard can be stopped
# at the worst moment, with its output written. It leaves its process id in held/.
write_held_port() {
    mkdir slow
    cp "$root"/target/release/numsg-{oracle,harness} slow/
    cat >slow/numsg <<END
#!/bin/sh
'$root/target/release/numsg' "\$@" || exit
[ ! -e '$work/hold' ] || : >'$work/held/'\$\$
while [ -e '$work/hold' ]; do sleep 0.2; done
END
    chmod +x slow/numsg
}

hold() { rm -rf held && mkdir held && touch hold; }
are_held() { (($(find held -type f | wc -l) >= $1)); }
queue_is_empty() { [[ -z $(squeue --noheader) ]]; }

# has_no_total FOLDER MISSING
has_no_total() {
    local status=0
    shards.sh total "$1" >total.log 2>&1 || status=$?
    expect "no total of $1" "2 error: of 4 shards, these have no result: $2; run the missing shards again" \
        "$status $(<total.log)"
}

# Shard 1 is cancelled, 2 killed and 3 requeued, and 4 runs twice at once.
disturb_on_slurm() {
    local folder=$1 array
    hold
    PATH=$work/slow:$PATH shards.sh plan "$folder" 4 "${@:2}"
    array=$(sbatch --parsable --array=1-4 shards.sh run "$folder")
    wait_until "four running shards" are_held 4
    scancel "${array}_1"
    scancel --full --signal=KILL "${array}_2"
    scontrol requeue "${array}_3"
    sbatch --quiet --array=4 shards.sh run "$folder"
    wait_until "the repeated and the requeued shard" are_held 6
    has_no_total "$folder" 1-4
    rm hold
    wait_until "the end of the jobs" queue_is_empty
    has_no_total "$folder" 1-2
    sbatch --quiet --wait --array="$(shards.sh missing "$folder")" shards.sh run "$folder"
}

faults_on_slurm() {
    disturb_on_slurm disturbed-count count --genus 30
    expect "resumed count on Slurm" "$count" "$(shards.sh total disturbed-count)"
    disturb_on_slurm disturbed-sweep check --only exhaustive --genus 14
    shards.sh total disturbed-sweep --json disturbed.json >/dev/null
    expect "resumed sweep on Slurm" "$semigroups" "$(compared disturbed.json)"
}

# Kills the sshd process that serves a held shard.
cut_connection() {
    local process
    process=$(find held -type f | sed -n '1s|.*/||p')
    until [[ $(<"/proc/$process/comm") == sshd* ]]; do
        process=$(awk '$1 == "PPid:" { print $2 }' "/proc/$process/status")
    done
    kill -KILL "$process"
}

# Runs a command with four shards over ssh. One loses its connection, and so runs twice at once.
disturb_over_ssh() {
    hold
    "$@" >>ssh-faults.log 2>&1 &
    wait_until "four running shards" are_held 4
    cut_connection
    wait_until "the shard's second try" are_held 5
    rm hold
    wait $! || die "$1 failed after a cut connection"
}

# exits_with STATUS WHEN COMMAND...
exits_with() {
    local status=0
    "${@:3}" >>ssh-faults.log 2>&1 || status=$?
    expect "exit status of $3 $2" "$1" "$status"
}

faults_over_ssh() {
    local sweep=(sweep.sh 14 --timeout 600 --json "$work/sweep.json")
    export SHARDS=4

    shards.sh plan down-count 4 count --genus 30
    exits_with 2 "with every host down" shards.sh parallel down-count --sshlogin 1/down
    has_no_total down-count 1-4
    exits_with 0 "with one host down" shards.sh parallel down-count --sshlogin 1/down,2/node1
    expect "count with one host down" "$count" "$(shards.sh total down-count)"

    SSHLOGIN=1/down exits_with 2 "with every host down" "${sweep[@]}"
    SSHLOGIN=1/down,2/node1 exits_with 0 "with one host down" "${sweep[@]}"
    expect "sweep with one host down" "$semigroups" "$(compared sweep.json)"

    PATH=$work/slow:$PATH shards.sh plan cut-count 4 count --genus 30
    disturb_over_ssh shards.sh parallel cut-count --sshlogin 4/node1,4/node2
    expect "count with a cut connection" "$count" "$(shards.sh total cut-count)"

    SSHLOGIN=4/node1,4/node2 disturb_over_ssh "${sweep[@]}" --candidate "$work/slow/numsg serve"
    expect "sweep with a cut connection" "$semigroups" "$(compared sweep.json)"
}

count=$(numsg count --genus 30)
numsg-harness check --only exhaustive --genus 14 --prover-sample 0 --json whole.json >whole.log 2>&1
semigroups=$(compared whole.json)
write_held_port
the_recipes
faults_on_slurm
faults_over_ssh
echo "passed: every total equals the unsharded one"
