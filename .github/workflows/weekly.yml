# The jobs that take too long for every push.
name: Weekly

on:
  schedule:
    - cron: "17 3 * * 0"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  long:
    name: ${{ matrix.name }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: fuzz, make: fuzz FUZZ_SECONDS=3000 }
          - { name: fuzz-planted, make: fuzz-planted FUZZ_SECONDS=900 }
          - { name: mutants, make: mutants }
          - { name: gap, make: check-gap }
    runs-on: ubuntu-latest
    container: rust:1.95-bookworm
    timeout-minutes: 350
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: make ${{ matrix.make }}
      - if: failure() && matrix.name == 'fuzz'
        uses: actions/upload-artifact@v4
        with:
          name: fuzz-findings
          path: fuzz/artifacts
