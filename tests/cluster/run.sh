#!/usr/bin/env bash
# Runs checks.sh beside a Slurm and an sshd of its own.
#
# All of it is in new namespaces. There the loopback is the only network, so the ports are free and
# nothing can connect from outside. The only user has a temporary home, so ssh never reads the real
# ~/.ssh. And the kernel ends whatever is left, such as a job, when the first process ends.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
tools=$here/../../target/tools/cluster/usr
readonly SSH_PORT=2222 CLOSED_PORT=2223 USER_ID=1000
servers=()

die() {
    echo "error: $*" >&2
    exit 1
}

# wait_until WHAT COMMAND...
wait_until() {
    local deadline=$((SECONDS + 180))
    until "${@:2}"; do
        ((SECONDS < deadline)) || die "still waiting for $1"
        sleep 0.2
    done
}

outside() {
    local namespaces=(unshare --map-root-user --net --uts --pid --kill-child --mount-proc) status=0
    "${namespaces[@]}" true || die "this needs user namespaces, which cannot be made here"
    # A socket's path must be short, which one under TMPDIR need not be.
    folder=$(mktemp -d /tmp/numsg-cluster.XXXXXX)
    "${namespaces[@]}" env -i PATH="$PATH:/usr/sbin" LC_ALL=C "$0" isolate "$folder" &
    # unshare ignores gentler signals while it waits. Its death kills the namespace's first process.
    trap 'kill -KILL $!' INT TERM HUP
    wait $! || status=$?
    ((status == 0)) || die "the check failed; the logs are in $folder"
    rm -rf "$folder"
}

isolate() {
    ip link set lo up
    # Slurm resolves no name, not even localhost, on a machine whose only address is 127.0.0.1.
    ip address add 127.0.0.2/8 dev lo
    hostname localhost
    mkdir "$folder"/{home,work,bin,state,spool}
    echo "numsg:x:$USER_ID:$USER_ID::$folder/home:/bin/bash" >"$folder/passwd"
    echo "numsg:x:$USER_ID:" >"$folder/group"
    mount --bind "$folder/passwd" /etc/passwd
    mount --bind "$folder/group" /etc/group
    # As root, the servers would want accounts and folders of the system.
    exec unshare --map-user=$USER_ID --map-group=$USER_ID "$0" inside "$folder"
}

# start NAME ARGUMENT...
start() {
    "$tools/sbin/$1" "${@:2}" >"$folder/$1.log" 2>&1 &
    servers+=($!)
}

stop_servers() {
    kill ${servers[@]+"${servers[@]}"} 2>/dev/null || true
}

node_is_idle() { [[ $(sinfo --noheader --format=%T 2>/dev/null) == idle ]]; }

start_slurm() {
    "$tools/sbin/mungekey" --keyfile "$folder/munge.key"
    # munged expects a socket that every user can reach, below folders of root. Neither holds here.
    start munged --force --foreground --key-file "$folder/munge.key" --socket "$folder/munge.socket" \
        --pid-file "$folder/munge.pid" --seed-file "$folder/munge.seed"
    wait_until munged test -S "$folder/munge.socket"

    export SLURM_CONF=$folder/slurm.conf
    # The cgroup/v2 plugin would call the machine's systemd. This one is loaded and never used.
    echo CgroupPlugin=cgroup/v1 >"$folder/cgroup.conf"
    cat >"$SLURM_CONF" <<END
ClusterName=numsg
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=numsg
SlurmdUser=numsg
AuthType=auth/munge
AuthInfo=socket=$folder/munge.socket,cred_expire=10
PluginDir=$libraries/slurm-wlm
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
MessageTimeout=60
NodeName=localhost NodeAddr=127.0.0.1 CPUs=4
PartitionName=all Nodes=ALL Default=YES
END
    start slurmctld-wlm -D
    start slurmd-wlm -D -d "$tools/sbin/slurmstepd-wlm"
    wait_until Slurm node_is_idle
}

start_sshd() {
    ssh-keygen -q -t ed25519 -N '' -f "$folder/host-key"
    ssh-keygen -q -t ed25519 -N '' -f "$folder/user-key"
    echo "cluster $(<"$folder/host-key.pub")" >"$folder/known-hosts"
    cat >"$folder/sshd.conf" <<END
ListenAddress 127.0.0.1:$SSH_PORT
HostKey $folder/host-key
AuthorizedKeysFile $folder/user-key.pub
AuthenticationMethods publickey
PidFile none
StrictModes no
END
    cat >"$folder/ssh.conf" <<END
Host down
    Port $CLOSED_PORT
Host *
    HostName 127.0.0.1
    Port $SSH_PORT
    HostKeyAlias cluster
    UserKnownHostsFile $folder/known-hosts
    IdentityFile $folder/user-key
    KexAlgorithms curve25519-sha256
    BatchMode yes
END
    printf '#!/bin/sh\nexec "%s" -F "%s" "$@"\n' "$tools/bin/ssh" "$folder/ssh.conf" >"$folder/bin/ssh"
    chmod +x "$folder/bin/ssh"
    start sshd -D -e -f "$folder/sshd.conf"
    wait_until sshd ssh -q node1 true
}

inside() {
    local libraries addresses
    libraries=$(echo "$tools"/lib/*-linux-*)
    export HOME=$folder/home SHELL=/bin/bash LD_LIBRARY_PATH=$libraries:$libraries/slurm-wlm
    export PATH=$folder/bin:$tools/bin:$PATH
    trap stop_servers EXIT
    start_slurm
    start_sshd
    addresses=$(ss --no-header --listening --tcp --numeric | awk '{ print $4 }' | sort | xargs)
    [[ $addresses == "127.0.0.1:16817 127.0.0.1:16818 127.0.0.1:$SSH_PORT" ]] || die "the servers listen on $addresses"
    echo "$(sinfo --version), $(ssh -V 2>&1), on $addresses"
    cd "$folder/work"
    export -f die wait_until
    "$here/checks.sh"
}

folder=${2-}
"${1:-outside}"
