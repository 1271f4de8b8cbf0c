#!/usr/bin/env bash
# Installs what is missing, and says so: `setup.sh site` to build the page, `setup.sh test` for the tests too,
# `setup.sh semver` for cargo-semver-checks and `setup.sh python-NAME` for a list of Python packages.
# Tools go to $ORBITSUM_TOOLS/bin, which the Makefile puts first on the PATH.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/packages.sh

tools=${ORBITSUM_TOOLS:?run this through make}
trunk_version=0.21.14
semver_checks_version=0.51.0
bindgen_version=$(sed -n 's/^wasm-bindgen = "=\(.*\)"$/\1/p' Cargo.toml)
least_rust=$(sed -n 's/^rust-version = "\(.*\)"$/\1/p' Cargo.toml)
# Debian 12 and Ubuntu 24.04 have Node.js 18, so no npm package of ours may ask for more.
least_node=18.18

# Whether version $1 is at least $2.
at_least() {
    [[ $(printf '%s\n' "$1" "$2" | sort -V | head -n 1) == "$2" ]]
}

install_rust() {
    if has rustc && at_least "$(rustc -V | cut -d ' ' -f 2)" "$least_rust"; then
        targets_wasm rustc && return
        if has rustup; then
            say "adding the target wasm32-unknown-unknown with rustup"
            RUSTUP_MAX_RETRIES=0 rustup target add wasm32-unknown-unknown && targets_wasm rustc && return
            say "rustup could not add it"
        fi
    elif has rustup; then
        fail "Orbitsum needs Rust $least_rust or later: run 'rustup update stable'"
    elif ! in_apt rustc-web; then
        # Debian has a recent Rust among its packages. Ubuntu has rustup.
        if in_apt rustup; then
            install_packages rustup
        else
            install_snap rustup "please install Rust $least_rust or later, for example from https://rustup.rs"
        fi
        say "installing stable Rust with rustup"
        rustup toolchain install stable --profile minimal --target wasm32-unknown-unknown
        rustup default stable
        return
    fi
    scripts/debian-rust.sh
    hash -r
}

# These tools spend little time on this project and would take long to optimise.
install_tool() {
    local command=$1 crate=$2 version=$3
    shift 3
    [[ $("$command" --version 2>/dev/null) == "$command $version"* ]] && return
    say "building $crate $version into $tools, which takes a few minutes"
    CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=256 \
        cargo install --quiet --force --root "$tools" "$crate@$version" --bin "$command" "$@"
}

install_node() {
    has node || install_packages nodejs
    if ! at_least "$(node -p process.versions.node)" "$least_node"; then
        install_snap node "Orbitsum needs Node.js $least_node or later, and this is $(node -v); see https://nodejs.org/en/download"
        mkdir -p "$tools/bin"
        ln -sf /snap/bin/{node,npm,npx} "$tools/bin"
        hash -r
    fi
    install_commands npm:npm
}

install_node_packages() {
    local stamp
    stamp=$1/node_modules/.installed-$(cksum <"$1/package-lock.json" | cut -d ' ' -f 1)
    [[ -e $stamp ]] && return
    say "installing the npm packages of $1/package.json into $1/node_modules"
    npm ci --prefix "$1" --ignore-scripts --no-audit --no-fund
    touch "$stamp"
}

# Python's packages go into an environment of their own: `install_python_packages NAME` takes
# them from scripts/requirements-NAME.txt.
install_python_packages() {
    local list=scripts/requirements-$1.txt home=$tools/python
    cmp -s "$list" "$home/$1.txt" && return
    say "installing the Python packages of $list into $home"
    install_commands python3:python3
    python3 -c 'import ensurepip' 2>/dev/null || install_packages python3-venv
    [[ -x $home/bin/pip ]] || python3 -m venv "$home"
    "$home/bin/pip" install --quiet --disable-pip-version-check --requirement "$list"
    cp "$list" "$home/$1.txt"
}

install_chromium() {
    [[ -n ${CHROMIUM:-} ]] && return
    local command
    # On Ubuntu, chromium-browser can be a stub that only says how to get the snap.
    for command in chromium chromium-browser google-chrome; do
        "$command" --version >/dev/null 2>&1 && return
    done
    if in_apt chromium; then
        install_packages chromium
    else
        install_snap chromium "please install Chromium, or name a browser's binary in CHROMIUM"
    fi
}

install_test_tools() {
    install_node_packages tests
    install_python_packages test
    install_chromium
    has gap || install_packages gap-core gap-transgrp
    install_commands Singular:singular gap:gap-core gfortran:gfortran
    if ! { cargo clippy -V && cargo fmt --version; } >/dev/null 2>&1; then
        say "adding clippy and rustfmt with rustup"
        rustup component add clippy rustfmt
    fi
}

install_commands cc:build-essential xz:xz-utils
install_node
install_node_packages scripts
install_rust
# The lock file published with wasm-bindgen-cli does not resolve, so it is built without.
install_tool wasm-bindgen wasm-bindgen-cli "$bindgen_version"
# Trunk's default features are for downloads and HTTPS.
install_tool trunk trunk "$trunk_version" --locked --no-default-features
# Trunk runs offline, which holds for the cargo it calls too.
cargo fetch --quiet
case ${1:-} in
test) install_test_tools ;;
semver) install_tool cargo-semver-checks cargo-semver-checks "$semver_checks_version" --locked ;;
python-*) install_python_packages "${1#python-}" ;;
esac
