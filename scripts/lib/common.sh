# shellcheck shell=bash
# Shared by the scripts, which source it from the root of the checkout.

# Downloads and slow builds, shared by all of a user's checkouts.
# shellcheck disable=SC2034
cache=${XDG_CACHE_HOME:-$HOME/.cache}/exact-ntt

die() {
    echo "$0: $*" >&2
    exit 1
}

as_root() {
    if ((EUID == 0)); then "$@"; else sudo -n "$@"; fi
}

apt_get() {
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 "$@"
}

# need_packages NAME...: installs the Debian packages that are missing, or says how to.
need_packages() {
    local name missing=()
    for name; do
        [[ $(dpkg-query -Wf '${db:Status-Status}' "$name" 2>/dev/null) == installed ]] ||
            missing+=("$name")
    done
    ((${#missing[@]})) || return 0
    echo "Installing ${missing[*]}" >&2
    # One unreachable source fails the update, yet the others may hold all we need.
    apt_get update || true
    apt_get install -y --no-install-recommends "${missing[@]}" >/dev/null ||
        die "cannot install ${missing[*]}. Use your package manager, as in:" \
            "sudo apt-get install ${missing[*]}"
}

# need_command NAME [PACKAGE]: as need_packages, but content with the command from any source.
need_command() {
    command -v "$1" >/dev/null || need_packages "${2:-$1}"
}

# export_commit REVISION FOLDER: puts a commit's files there, unless they are there already.
export_commit() {
    local commit
    commit=$(git rev-parse --quiet --verify "$1^{commit}") ||
        die "$1 is no commit of this checkout. If it is a shallow clone: git fetch --unshallow"
    [[ -e $2/.commit && $(<"$2/.commit") == "$commit" ]] && return
    rm -rf "$2"
    mkdir -p "$2"
    # With the commit's own dates, cargo would take the files for unchanged.
    git archive "$commit" | tar -xm -C "$2"
    # One lock file cannot hold two local packages of the same name and version.
    sed -i.old 's/^version = "\(.*\)"/version = "\1+old"/' "$2/Cargo.toml"
    echo "$commit" >"$2/.commit"
}

# Prints the comment at the top of the script, and ends it.
usage() {
    sed -n '2,/^[^#]/s/^# \{0,1\}//p' "scripts/${0##*/}"
    exit 2
}

# need_python PACKAGE...: sets `python` to an interpreter that has these packages, in the versions
# of scripts/constraints.txt.
need_python() {
    local home=$cache/python
    python=$home/bin/python
    export PYTHONDONTWRITEBYTECODE=1
    mkdir -p "$cache"
    # Steps of CI run side by side, so they must take turns here.
    (
        if command -v flock >/dev/null; then flock 9; fi
        if [[ ! -x $home/bin/pip ]]; then
            python3 -c 'import ensurepip' 2>/dev/null || need_packages python3-venv
            python3 -m venv "$home"
        fi
        "$python" -m pip install --quiet --disable-pip-version-check --no-compile \
            --constraint scripts/constraints.txt "$@"
    ) 9>"$cache/python.lock"
}

# need_conda NAME PACKAGE...: puts these packages of conda-forge on the PATH, from a folder of their
# own in the cache. Needs micromamba.
need_conda() {
    local home=$cache/$1
    if [[ ! -e $home/.done || $(<"$home/.done") != "$*" ]]; then
        echo "Installing ${*:2}" >&2
        rm -rf "$home"
        micromamba create --quiet --yes --prefix "$home" --channel conda-forge "${@:2}"
        echo "$*" >"$home/.done"
    fi
    PATH=$home/bin:$PATH
}
