#!/usr/bin/env bash
# Rust for wasm32 from Debian's packages alone, for machines where rustup cannot download.
# Debian has a recent compiler and the standard library's source, but not its wasm32 build: this makes that.
set -euo pipefail
source "$(dirname "$0")/packages.sh"

tools=${ORBITSUM_TOOLS:?run this through make}
target=wasm32-unknown-unknown

has apt-get || fail "please install Rust with the target $target, for example from https://rustup.rs"
install_packages rustc-web cargo-web rustfmt-web rust-web-clippy rust-web-src rust-web-llvm
# The linker is a link into another package, which is named after it.
[[ -x /usr/bin/rust-lld ]] || install_packages "$(basename "$(readlink /usr/bin/rust-lld)")"

build_standard_library() {
    local seed=$tools/seed destination
    destination=$(/usr/bin/rustc --print target-libdir --target $target)
    say "building the standard library for $target into $destination"
    rm -rf "$seed"
    mkdir -p "$seed"
    touch "$seed/lib.rs"
    printf '[package]\nname = "seed"\nedition = "2024"\n[lib]\npath = "lib.rs"\n[workspace]\n' >"$seed/Cargo.toml"
    # Compiling an empty crate with build-std leaves the library among its dependencies.
    # The site is optimised at link time, which needs the library's bitcode.
    RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS="-C embed-bitcode=yes" \
        /usr/bin/cargo build --quiet --release --manifest-path "$seed/Cargo.toml" --target-dir "$seed/out" \
        --target $target -Z build-std=std,panic_abort,test
    local built=$seed/out/$target/release/deps
    rm "$built"/libseed-*
    as_root rm -rf "$destination"
    as_root install -D -m 644 -t "$destination" "$built"/lib*.rlib "$built"/lib*.rmeta
    rm -rf "$seed"
}

targets_wasm /usr/bin/rustc || build_standard_library

say "linking Debian's Rust into $tools/bin, where only this project's Makefile looks"
mkdir -p "$tools/bin"
ln -sf /usr/bin/{rustc,rustdoc,rustfmt,clippy-driver,cargo,cargo-clippy,cargo-fmt} "$tools/bin"
