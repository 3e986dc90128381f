# shellcheck shell=bash
# Sourced by the scripts beside it. Everything here reports on standard error, so that the
# program's own output can be piped.
# shellcheck disable=SC2034

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Debian's names.
run_packages=(gcc libc6-dev meson pkg-config libgtk-4-dev libadwaita-1-dev libepoxy-dev
    libsuitesparse-dev liblapacke-dev libconfig-dev zlib1g-dev libgl1 libegl1 libgles2
    libgl1-mesa-dri adwaita-icon-theme librsvg2-common fonts-cantarell fonts-dejavu-core python3-numpy)
test_packages=(xvfb xauth xdotool xclip openbox libx11-dev python3-meshio ffmpeg locales appstream
    desktop-file-utils shared-mime-info libxml2-utils groff-base git xz-utils python3-pyatspi
    at-spi2-core dbus-daemon poppler-utils)
lint_packages=(clang-format clang-tidy shellcheck flake8 mypy lld)
debian_packages=(dpkg-dev)
bench_packages=(freefem++ libfreefem++)
fuzz_packages=(clang libclang-rt-dev)

# A package, its name for pkg-config, and the oldest version that meson.build takes.
oldest=("libgtk-4-dev gtk4 4.8" "libadwaita-1-dev libadwaita-1 1.2" "meson - 1.0")

say() {
    printf '%s\n' "$*" >&2
}

# Fails, with the reason, if a version is too old both as installed and as apt offers it.
new_enough() {
    local row package module least present offered status=0
    for row in "${oldest[@]}"; do
        read -r package module least <<<"$row"
        if [ "$module" = - ]; then
            present=$("$package" --version 2>/dev/null) || present=0
        else
            present=$(pkg-config --modversion "$module" 2>/dev/null) || present=0
        fi
        ! dpkg --compare-versions "$present" ge "$least" || continue
        offered=$(LC_ALL=C apt-cache policy "$package" 2>/dev/null |
            sed -n 's/^ *Candidate: \([0-9]*:\)\?\([0-9].*\)/\2/p')
        if [ -n "$offered" ] && dpkg --compare-versions "$offered" lt "$least"; then
            say "Pulsewave needs $package $least or later, and this system offers $offered."
            status=1
        fi
    done
    [ $status = 0 ] || say "Nothing was installed. Debian 12 and Ubuntu 24.04 are new enough."
    return $status
}

# Installs those of the named packages that are missing.
need() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        say "This is not a Debian system, so nothing is installed for you. If the build fails,"
        say "install your system's equivalents of: $*"
        return
    fi
    local missing=() package as_root=()
    for package in "$@"; do
        # shellcheck disable=SC2016
        dpkg-query --show --showformat='${db:Status-Status}\n' "$package" 2>/dev/null |
            grep -qx installed || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    new_enough || return 1
    if [ "$(id -u)" -ne 0 ]; then
        if ! command -v sudo >/dev/null; then
            say "Packages are missing and there is no sudo. As root, run:"
            say "  apt-get install --no-install-recommends ${missing[*]}"
            return 1
        fi
        as_root=(sudo)
    fi
    say "Installing Debian packages${as_root[*]:+ with sudo}: ${missing[*]}"
    "${as_root[@]}" apt-get update -qq >&2 || say "Going on with the package lists as they are."
    new_enough || return 1 # there may have been no lists to look in
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# Sets a build folder up, or gives an existing one these options. It speaks only if that fails.
configure() {
    local folder=$root/$1 again=() log
    shift
    [ ! -f "$folder/build.ninja" ] || again=(--reconfigure)
    log=$(meson setup "${again[@]}" "$@" "$folder" "$root" 2>&1) || {
        say "$log"
        return 1
    }
}
