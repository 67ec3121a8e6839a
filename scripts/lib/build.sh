# shellcheck shell=bash
# Builds with CMake, without changing directory or touching standard input and output.
# Each kind of build has a folder under build/, or under $HEAPSTEP_BUILDS when that is set.

root=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")/../.." && pwd -P)
# shellcheck disable=SC2034  # for the scripts that source this file
builds=${HEAPSTEP_BUILDS:-$root/build}
cores=$(getconf _NPROCESSORS_ONLN)

# shellcheck source=scripts/lib/packages.sh
source "$root/scripts/lib/packages.sh"

# A cache that was made before the checkout moved counts as none.
is_configured() {
    [[ -f $1/build.ninja || -f $1/Makefile ]] &&
        grep -qsxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "$1/CMakeCache.txt"
}

# configure FOLDER CMAKE_OPTION...
configure() {
    local folder=$1
    shift
    if ! is_configured "$folder"; then
        rm -rf "$folder/CMakeCache.txt" "$folder/CMakeFiles" "$folder/build.ninja" "$folder/Makefile"
        if have ninja; then
            set -- -G Ninja "$@"
        fi
    fi
    cmake -S "$root" -B "$folder" "$@"
}

announce_compiling() {
    if grep -q 'Building C object'; then
        say "compiling in $1"
    fi
    cat >/dev/null
}

# Two scripts in one pipeline start at once, and must take turns in the folder.
wait_for_turn() {
    if have flock; then
        exec 9>"$1/script.lock"
        flock 9
    fi
}

# quietly FOLDER COMMAND...: shows the command's output only if it fails.
quietly() (
    local folder=$1
    shift
    mkdir -p "$folder"
    wait_for_turn "$folder"
    if ! "$@" </dev/null 2>&1 | tee "$folder/script.log" | announce_compiling "$folder"; then
        cat "$folder/script.log" >&2
        die "the build in $folder failed"
    fi
)

configure_and_compile() {
    { is_configured "$1" || configure "$@"; } && cmake --build "$1" --parallel "$cores"
}

# build FOLDER CMAKE_OPTION...: the options count when the folder is first configured.
build() {
    quietly "$1" configure_and_compile "$@"
}
