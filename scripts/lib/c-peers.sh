# shellcheck shell=bash disable=SC2154
# Builds GMP and FLINT for this CPU. Packaged builds of FLINT lack its fast transform, fft_small,
# and racing one of those would flatter us.

gmp_crate=gmp-mpfr-sys@1.7.1
flint_crate=flint3-sys@3.6.1

# GMP 6.3 does not know CPUs after Zen 3 and would run generic code on them, and GCC 12 cannot
# build FLINT for them with -march=native.
is_zen3_or_later() {
    grep -q AuthenticAMD /proc/cpuinfo &&
        (($(awk '/^cpu family/ { print $4; exit }' /proc/cpuinfo) >= 25))
}

# unpack CRATE@VERSION FOLDER DESTINATION: copies a folder of C source that a crate ships.
unpack() {
    (cd / && cargo info --quiet "$1" >/dev/null)
    local copies=("${CARGO_HOME:-$HOME/.cargo}"/registry/src/*/"${1/@/-}/$2")
    rm -rf "$3"
    cp -a "${copies[0]}" "$3"
}

gmp_options() {
    if is_zen3_or_later; then echo --build=zen3-pc-linux-gnu; fi
}

build_gmp() {
    unpack $gmp_crate gmp-6.3.0-c "$1/source"
    cd "$1/source" || exit
    # shellcheck disable=SC2046
    sh configure --prefix="$1" --disable-shared --with-pic $(gmp_options)
    make -j"$(nproc)"
    make install
}

build_flint() {
    local options=() march=native
    if is_zen3_or_later; then march=znver3; fi
    if grep -qw avx2 /proc/cpuinfo; then options=(--enable-avx2); fi
    unpack $flint_crate flint "$1/source"
    cd "$1/source" || exit
    sh bootstrap.sh
    ./configure --prefix="$1" --with-gmp="$1" --disable-shared --enable-static --disable-debug \
        "${options[@]}" CFLAGS="-O3 -march=$march"
    make -j"$(nproc)"
    make install
}

# need_c_peers PREFIX: builds whichever of the two libraries is not yet installed there.
need_c_peers() {
    local prefix=$1 library status
    mkdir -p "$prefix"
    for library in gmp flint; do
        [[ -e $prefix/$library.done ]] && continue
        need_packages autoconf automake libtool m4 libmpfr-dev
        echo "Building $library, once; the log is $prefix/$library.log" >&2
        # Not `( ... ) || die`, which would switch off -e inside the parentheses.
        set +e
        (
            set -e
            flock 9
            [[ -e $prefix/$library.done ]] && exit
            "build_$library" "$prefix" >"$prefix/$library.log" 2>&1
            rm -rf "$prefix/source"
            touch "$prefix/$library.done"
        ) 9>"$prefix/lock"
        status=$?
        set -e
        ((status == 0)) || die "$library did not build; see $prefix/$library.log"
    done
    grep -q '^#define FLINT_HAVE_FFT_SMALL' "$prefix/include/flint/flint-config.h" ||
        die "the FLINT in $prefix lacks fft_small, which needs AVX2 or NEON: no fair race"
}
