# shellcheck shell=bash
# How ./run installs packages on Debian or Ubuntu.

has_apt() {
    command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        echo "There is no sudo here, so run this as root, and then try again: $*" >&2
        exit 1
    fi
}

is_installed() {
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed* ]]
}

# The version that apt has or would install, without its epoch. Empty if there is none.
version_of() {
    LC_ALL=C apt-cache -o APT::Cmd::Pattern-Only=true policy "$1" |
        sed -nE 's/^  Candidate: ([0-9]+:)?([0-9].*)/\2/p'
}

update_lists() {
    [[ ${lists_are_new:-} ]] || as_root apt-get update -qq
    lists_are_new=yes
}

# A new system or a container does not yet know which packages exist.
need_lists() {
    [[ $(apt-get indextargets 'Created-By: Packages') ]] || update_lists
}

need() {
    if ! has_apt; then
        echo "This is not Debian or Ubuntu, so make sure that you have the likes of: $*" >&2
        return
    fi
    local missing=() package
    for package in "$@"; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing the missing packages: ${missing[*]}"
    update_lists
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Installs those of the packages that this system has, and names the others.
want() {
    has_apt || { echo "These are optional: $*" >&2 && return; }
    local available=() package
    for package in "$@"; do
        is_installed "$package" && continue
        need_lists
        if [[ $(version_of "$package") ]]; then
            available+=("$package")
        else
            echo "This system has no package $package, so ddisim is built without it." >&2
        fi
    done
    need "${available[@]}"
}

# packaged_version COMPILER OLDEST prints N for a package COMPILER-N: the system's usual version if
# that is new enough, or else the first that is.
packaged_version() {
    local usual version
    usual=$(version_of "$1")
    for version in "${usual%%.*}" $(apt-cache pkgnames "$1-" | sed -nE 's/^[a-z+]+-([0-9]+)$/\1/p' | sort -n); do
        ((version < $2)) || { echo "$version" && return; }
    done
    echo "This system has no package of $1 $2 or later." >&2
    return 1
}
