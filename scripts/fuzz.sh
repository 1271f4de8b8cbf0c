#!/usr/bin/env bash
# `fuzz.sh TARGET SECONDS` runs a target of tests/fuzz. It starts from the string literals of the
# tests, and takes those of the sources as its dictionary.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/packages.sh
target=$1 seconds=$2

install_commands c++:g++ python3:python3
has cargo-fuzz || cargo install --quiet --root "${ORBITSUM_TOOLS:?run this through make}" cargo-fuzz

crate=crates/notation
[[ $target == group ]] || crate=crates/ring
corpus=tests/fuzz/corpus/$target
mkdir -p "$corpus"
python3 scripts/fuzz-seeds.py "$crate" "$corpus"

# Safe Rust needs no sanitiser, and without one the stable compiler will do.
cargo fuzz run --fuzz-dir tests/fuzz --sanitizer none --debug-assertions "$target" -- \
    -max_total_time="$seconds" -timeout=10 -max_len=2000 -dict="$corpus.dict" -print_final_stats=1
