#!/usr/bin/env bash
# Makes a minimal Debian, and runs the README's two commands in it. It must be run as root.
# Usage: check.sh [--keep] [SUITE]
#
# The demo's pictures are copied to build/fresh/SUITE. Downloads are kept in $cache, which may be
# deleted at any time. --keep keeps the system and its build too, and uses one that was kept: that
# is quick, but no longer shows that the commands install all that they need.
# The exit status is 77 where the machine allows no chroot.
set -euo pipefail
keep=
[[ ${1:-} != --keep ]] || { keep=yes && shift; }
suite=${1:-trixie}
source=$(realpath "$(dirname "$0")/../..")
cache=/var/cache/ddisim-fresh/$suite
root=$cache/root

# Mounts and processes that are made in here end with it, even if this script is killed.
isolated() {
    setpriv --pdeathsig KILL unshare --mount --pid --fork --kill-child --mount-proc "$@" &
    wait $!
}

stop_isolated() {
    local job
    for job in $(jobs -rp); do
        kill -KILL "$job" && wait "$job" 2>/dev/null || true
    done
}

# shellcheck disable=SC2016 # The inner shell expands these.
inside() {
    isolated sh -ec '
        mount -t proc proc "$1/proc"
        mount --rbind /dev "$1/dev"
        mount --bind "$1/../packages" "$1/var/cache/apt/archives"
        exec chroot "$@"' - "$root" \
        env -i -C /ddisim HOME=/root PATH=/usr/sbin:/usr/bin:/sbin:/bin DDISIM_WERROR="${DDISIM_WERROR:-OFF}" \
        ${http_proxy:+"http_proxy=$http_proxy"} ${https_proxy:+"https_proxy=$https_proxy"} "$@"
}

# shellcheck disable=SC2016 # It is apt's own notation.
debian_mirror() {
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p
}

bootstrap() {
    local mirror proxy=${http_proxy:-}
    [[ $(debian_mirror) ]] || apt-get update -qq
    mirror=$(debian_mirror)
    eval "$(apt-config shell proxy Acquire::http::Proxy)"
    echo "Making a minimal $suite from ${mirror:-the default mirror, since apt here has none for Debian}"
    isolated env ${proxy:+"http_proxy=$proxy"} debootstrap --variant=minbase --cache-dir="$cache/packages" \
        "$suite" "$root" ${mirror:+"$mirror"} >"$cache/log" 2>&1 || { tail "$cache/log" >&2 && return 1; }
    # It reaches the mirror as this machine does.
    apt-config dump | { grep -E '^Acquire::(https?::|Check-)' || true; } >"$root/etc/apt/apt.conf.d/90host"
    cp -L /etc/hosts "$root/etc"
    echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/quick"
    touch "$root/complete"
}

source_files() {
    git -c safe.directory="$source" -C "$source" ls-files -z --cached --others --exclude-standard 2>/dev/null ||
        (cd "$source" && find . -path ./build -prune -o -type f -print0)
}

# A file that a kept system has already keeps its time, so that it is not compiled again.
copy_source() {
    local old=$root/ddisim new=$root/ddisim.new file
    rm -rf "$new" && mkdir "$new"
    source_files | tar -c -C "$source" --ignore-failed-read --null -T - | tar -xm --no-same-owner -C "$new"
    while IFS= read -rd '' file; do
        ! cmp -s "$old/$file" "$new/$file" || touch -r "$old/$file" "$new/$file"
    done < <(source_files)
    [[ ! -d $old/build ]] || mv "$old/build" "$new"
    rm -rf "$old" "$new/build/demo" && mv "$new" "$old"
}

remove_system() {
    stop_isolated
    rm -rf --one-file-system "$root"
}

if [[ $# -gt 1 || ! $suite =~ ^[a-z]+$ || ! -e /usr/share/debootstrap/scripts/$suite ]]; then
    echo "Usage: ./run fresh [--keep] [SUITE], where SUITE is a name that debootstrap knows, such as bookworm" >&2
    exit 2
fi
if ! refusal=$(isolated chroot / true 2>&1); then
    echo "./run fresh was NOT RUN: this machine allows no chroot with mounts of its own ($refusal)" >&2
    exit 77
fi

mkdir -p "$cache/packages"
exec 9>"$cache/lock"
flock -n 9 || { echo "Another ./run fresh is using $cache" >&2 && exit 1; }
[[ $keep ]] || trap remove_system EXIT
if [[ $keep && -e $root/complete ]]; then
    echo "Using the $suite that was kept, which is no longer minimal"
else
    remove_system
    bootstrap
fi
copy_source

for command in demo test; do
    echo "== ./run $command on $suite, after $SECONDS s"
    inside ./run "$command"
done

pictures=$source/build/fresh/$suite
rm -rf "$pictures"
install -d -o "${SUDO_UID:-0}" -g "${SUDO_GID:-0}" "$pictures"
install -m 644 -o "${SUDO_UID:-0}" -g "${SUDO_GID:-0}" -t "$pictures" "$root"/ddisim/build/demo/*.png
echo "Both commands work on Debian $(cat "$root/etc/debian_version"), with GCC $(inside g++ -dumpfullversion)." \
    "The demo's pictures are in build/fresh/$suite."
