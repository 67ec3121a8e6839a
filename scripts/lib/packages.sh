# shellcheck shell=bash
# Finds out what is missing, and installs it. Packages go by their Debian names.

missing_packages=''

say() {
    echo "heapstep: $*" >&2
}

die() {
    say "$@"
    exit 1
}

have() {
    command -v "$1" >/dev/null
}

# need PACKAGE TEST...: notes the package as missing unless the test succeeds.
need() {
    local package=$1
    shift
    if [[ "$missing_packages " != *" $package "* ]] && ! "$@" </dev/null >/dev/null 2>&1; then
        missing_packages+=" $package"
    fi
}

have_header() {
    local compiler
    read -ra compiler <<<"${CC:-cc} ${CPPFLAGS:-} ${CFLAGS:-}"
    echo "#include <$1>" | "${compiler[@]}" -E -x c -
}

have_compiler() {
    local name=${CC:-cc}
    have "${name%% *}"
}

have_curses() {
    have_header curses.h || have_header ncursesw/curses.h
}

have_build_tool() {
    have ninja || have make
}

need_to_build() {
    need gcc have_compiler
    need libc6-dev have_header stdio.h
    need cmake have cmake
    need make have_build_tool
    need libncurses-dev have_curses
}

need_to_test() {
    need_to_build
    need pkg-config have pkg-config
    need libcmocka-dev pkg-config --exists cmocka
    need libvterm-dev pkg-config --exists vterm
    need jq have jq
    need libxml2-utils have xmllint
}

# Without these, the tests of the recording commands in docs/traces.md are skipped.
need_to_record() {
    need valgrind have valgrind
    need ltrace have ltrace
}

# Without these, the tests of the manual pages and of two shells' completions are skipped.
need_to_try_manual() {
    need mandoc have mandoc
    need groff-base have groff
    need zsh have zsh
    need fish have fish
}

need_to_check_install() {
    need_to_build
    need git have git
    need pkg-config have pkg-config
    need dpkg-dev have dpkg-shlibdeps
    need file have file
    need gcc have gcc
    need clang have clang
}

need_to_lint() {
    need_to_test
    need clang-format have clang-format
    need clang-tidy have clang-tidy
    need shellcheck have shellcheck
}

# Standard input and output belong to the program that runs afterwards, so apt gets neither.
apt_get() {
    local command=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 "$@")
    if ((EUID != 0)); then
        command=(sudo "${command[@]}")
    fi
    "${command[@]}" </dev/null >&2
}

install_missing() {
    [[ -n $missing_packages ]] || return 0
    local packages
    read -ra packages <<<"$missing_packages"
    missing_packages=''
    have apt-get ||
        die "install your system's equivalents of these Debian packages first: ${packages[*]}"
    ((EUID == 0)) || have sudo || die "run this as root first: apt-get install ${packages[*]}"

    say "installing with apt: ${packages[*]}"
    # One unreachable source fails the whole update, though the packages may still be at hand.
    apt_get update || true
    apt_get install -y --no-install-recommends "${packages[@]}" ||
        die "could not install: ${packages[*]}"
}
