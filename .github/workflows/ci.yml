# The steps of .ci/run, a job for each, the check of released interfaces, and the Python wheels.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  CARGO_INCREMENTAL: "0"

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        # The second runs the NEON back end on real hardware.
        runner: [ubuntu-24.04, ubuntu-24.04-arm]
        script: [test, test-python, test-c]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v6
      - run: scripts/${{ matrix.script }}

  check:
    strategy:
      fail-fast: false
      matrix:
        command:
          - scripts/lint
          - scripts/prove
          - scripts/check-targets
          - scripts/check-release
          - cargo test --manifest-path benches/harness/Cargo.toml
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
        with:
          # scripts/check-release needs the released commits.
          fetch-depth: 0
      - run: ${{ matrix.command }}

  wheels:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-24.04, target: x86_64-unknown-linux-gnu }
          - { runner: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu }
          - { runner: macos-15, target: universal2-apple-darwin }
          - { runner: windows-2022, target: x86_64-pc-windows-msvc }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      # The package uses Python's stable ABI, so one wheel serves every version with a GIL.
      - uses: PyO3/maturin-action@v1
        with:
          target: ${{ matrix.target }}
          manylinux: auto
          args: --release --manifest-path python/Cargo.toml --out dist
      - name: Install the wheel and use it
        shell: bash
        run: |
          python -m pip install dist/*.whl
          python -c "import exact_ntt; assert exact_ntt.convolve([1, 2], [3, 4]) == [3, 10, 8]"
      - uses: actions/upload-artifact@v6
        with:
          name: wheel-${{ matrix.target }}
          path: dist
