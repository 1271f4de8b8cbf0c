# `make serve`, `make test` and `make site` install whatever they need; see docs/architecture.md.

export ORBITSUM_TOOLS ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/orbitsum
export PATH := $(ORBITSUM_TOOLS)/bin:$(ORBITSUM_TOOLS)/python/bin:$(PATH):$(HOME)/.cargo/bin:/snap/bin

PORT ?= 8080
NODE_TOOLS := tests/node_modules/.bin
WASM := --target wasm32-unknown-unknown -p orbitsum-web -p orbitsum-worker -p orbitsum-protocol

# Make looks commands up in the PATH it was started with, unless a shell runs them.
SHELL := /usr/bin/env bash
.PHONY: serve site dev test lint test-native test-simd128 test-browser test-other-browsers bench-browser setup-site setup-test

serve: site
	node scripts/serve.mjs $(PORT)

site: setup-site
	trunk build --release

# Rebuilds and reloads at each change, unoptimised except for the mathematics.
dev: setup-site
	trunk serve --port $(PORT) --dist target/dev-site

# Optimising the site keeps only one core busy, so the lints and native tests run beside it.
test: setup-test
	$(MAKE) --jobs 2 site test-native
	$(MAKE) --assume-old site test-browser

lint: setup-test
	cargo fmt --all --check
	cargo check --locked --workspace
	cargo clippy --workspace --all-targets -- -D warnings
	cargo clippy $(WASM) --all-targets -- -D warnings
	RUSTDOCFLAGS="-D warnings" cargo doc --workspace --lib --no-deps
	ruff check --no-cache $$(git ls-files '*.py')
	mypy --strict --cache-dir target/mypy $$(git ls-files '*.py' ':!:*tests/*')
	$(NODE_TOOLS)/eslint --config tests/eslint.config.js --max-warnings 0 .
	for part in page worker scripts; do $(NODE_TOOLS)/tsc -p tests/types/$$part.json || exit; done

test-native: lint test-simd128
	cargo test --workspace
	node --test tests/scripts/*.test.js

# The tests of the linear algebra, on the kernel that browsers run. They are seeded, so they can
# do without the source of randomness that WebAssembly lacks.
test-simd128: setup-site
	cargo test -p orbitsum-linalg --lib --target wasm32-unknown-unknown --target-dir target/simd128 \
		--config 'target.wasm32-unknown-unknown.rustflags=["--cfg", "getrandom_backend=\"unsupported\""]' \
		--config 'target.wasm32-unknown-unknown.runner="node $(CURDIR)/scripts/run-wasm-test.mjs"'

# Building the native tests gives the command line that the page is compared with.
test-browser: setup-test site
	cargo test --workspace --no-run --quiet
	cd tests && npx playwright test

# Smoke tests in Firefox and WebKitGTK.
test-other-browsers: site
	@source scripts/packages.sh && install_packages firefox-esr webkit2gtk-driver xvfb xauth
	node --test tests/smoke/browsers.test.js

.PHONY: test-exports test-install test-semver fuzz

# The exports in Sage, Macaulay2 and LaTeX, which are large to install.
test-exports: setup-test
	@source scripts/packages.sh && install_commands sage:sagemath M2:macaulay2 pdflatex:texlive-latex-base
	cargo test -p orbitsum-export -p orbitsum-notation -p orbitsum-cli --test systems --test exports -- --ignored
	cargo test -p orbitsum --test fields -- --ignored

# The exported Python under JAX and PyTorch, which are large to install.
.PHONY: test-frameworks bench-fortran
test-frameworks: setup-test
	@scripts/setup.sh python-jax
	@source scripts/packages.sh && install_packages python3-torch
	cargo test -p orbitsum-cli --test molecules -- --ignored --skip slow_

# The exported Fortran beside that of the release; see docs/molecules.md.
bench-fortran: both-builds
	python3 scripts/bench-fortran.py target/released/target/release/orbitsum target/release/orbitsum

test-install: setup-test
	scripts/test-install.sh

# A program written against this release must still compile.
RELEASE := a2ce59b
RELEASED_CRATES := export groups invariants linalg notation ring textbook

test-semver:
	@scripts/setup.sh semver
	cargo semver-checks --baseline-rev $(RELEASE) --release-type minor $(RELEASED_CRATES:%=--package orbitsum-%)

# For example: make fuzz TARGET=group DURATION=60
fuzz: setup-test
	scripts/fuzz.sh $(or $(TARGET),group) $(or $(DURATION),600)

.PHONY: test-slow test-slowest bench sweep sweep-secondaries sweep-generators report

# The rows of the reference tables that take up to 20 seconds each, and those that take longer.
test-slow test-slowest: test-%: setup-test
	cargo test --release -p orbitsum-invariants --test rings $*_rows -- --ignored
	cargo test --release -p orbitsum-linear --test rings ::$*_ -- --ignored
	$(if $(filter slow,$*),cargo test --release -p orbitsum-textbook --test exact index_26880 -- --ignored)
	$(if $(filter slow,$*),cargo test --release -p orbitsum-cli --test molecules slow_ -- --ignored)

# See docs/performance.md.
BENCH := cargo run --quiet --release -p orbitsum-bench --

bench: setup-test
	$(BENCH) kernel
	$(BENCH) singular
	$(BENCH) matrices

sweep: sweep-secondaries sweep-generators

sweep-secondaries: setup-test
	for group in $$($(BENCH) groups); do $(BENCH) sweep $$group $(THREADS) || exit; done
	$(BENCH) collect

sweep-generators: setup-test
	for group in $$($(BENCH) catalogue); do $(BENCH) generators $$group $(or $(THREADS),2) $(or $(LIMIT),60) || exit; done
	$(BENCH) collect-generators

report: setup-test
	$(BENCH) report

# For example: make bench-browser ARGS="--workers 2 9T1 10T5"
bench-browser: setup-test site
	@node tests/browser/benchmark.js $(ARGS)

# This checkout beside the release, natively and in the page.
.PHONY: both-builds bench-release
bench-release: both-builds site
	cd target/released && npm ci --prefix tests --no-audit --no-fund && trunk build --release
	python3 scripts/bench-release.py target/released/target/release/orbitsum-bench target/release/orbitsum-bench \
		6T15 7T1 8T1 8T25 8T47 9T1 10T5 11T6 12T287 12T291 12T295 14T58 14T60 14T61
	for workers in 1 2; do node tests/browser/benchmark.js --beside target/released/dist --workers $$workers 9T1 9T2 || exit; done
	node tests/browser/benchmark.js --beside target/released/dist --workers 1 9T4 8T1 8T4 8T32 14T61 A10

both-builds: setup-test
	mkdir -p target/released && git archive $(RELEASE) | tar -x -C target/released
	cd target/released && cargo build --quiet --release --locked --target-dir target -p orbitsum-cli -p orbitsum-bench
	cargo build --quiet --release -p orbitsum-cli -p orbitsum-bench

setup-site:
	@scripts/setup.sh site

setup-test: setup-site
	@scripts/setup.sh test
