#!/usr/bin/env bash
# Installs what is missing, and says so: `setup.sh site` to build the page, `setup.sh test` for the tests too.
# Tools go to $ORBITSUM_TOOLS/bin, which the Makefile puts first on the PATH.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/packages.sh

tools=${ORBITSUM_TOOLS:?run this through make}
trunk_version=0.21.14
bindgen_version=$(sed -n 's/^wasm-bindgen = "=\(.*\)"$/\1/p' Cargo.toml)
least_rust=$(sed -n 's/^rust-version = "\(.*\)"$/\1/p' Cargo.toml)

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

install_node_packages() {
    at_least "$(node -p process.versions.node)" 20.19 || fail "Orbitsum's build needs Node.js 20.19 or later"
    cmp -s tests/package-lock.json tests/node_modules/.installed && return
    say "installing the npm packages of tests/package.json into tests/node_modules"
    npm ci --prefix tests --no-audit --no-fund
    cp tests/package-lock.json tests/node_modules/.installed
}

install_test_tools() {
    local commands=(Singular:singular gap:gap-core gfortran:gfortran python3:python3)
    [[ -n ${CHROMIUM:-} ]] || has chromium-browser || has google-chrome || commands+=(chromium:chromium)
    has gap || install_packages gap-core gap-transgrp
    install_commands "${commands[@]}"
    if ! { cargo clippy -V && cargo fmt --version; } >/dev/null 2>&1; then
        say "adding clippy and rustfmt with rustup"
        rustup component add clippy rustfmt
    fi
}

install_commands cc:build-essential node:nodejs npm:npm xz:xz-utils
install_node_packages
install_rust
# The lock file published with wasm-bindgen-cli does not resolve, so it is built without.
install_tool wasm-bindgen wasm-bindgen-cli "$bindgen_version"
# Trunk's default features are for downloads and HTTPS.
install_tool trunk trunk "$trunk_version" --locked --no-default-features
# Trunk runs offline, which holds for the cargo it calls too.
cargo fetch --quiet
[[ ${1:-} != test ]] || install_test_tools
