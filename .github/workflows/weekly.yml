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
          - { name: mutants, make: mutants ARGS=--jobs=4 }
          - { name: gap, make: check-gap }
          - { name: python, make: check-python test-pip-install test-sage }
    runs-on: ubuntu-latest
    container: rust:1.95-bookworm
    timeout-minutes: 350
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # A run that is cut short leaves its verdicts, and the next one resumes from them.
      - if: matrix.name == 'mutants'
        uses: actions/cache/restore@v4
        with:
          key: mutants-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: mutants-
          path: &kept |
            target/mutants/hints
            target/mutants/verdicts
            target/oracle-answers
            target/tools/cargo-mutants-*
      - run: make ${{ matrix.make }}
        timeout-minutes: 340
      - if: always() && matrix.name == 'mutants'
        uses: actions/cache/save@v4
        with:
          key: mutants-${{ github.run_id }}-${{ github.run_attempt }}
          path: *kept
      - if: failure() && matrix.name == 'fuzz'
        uses: actions/upload-artifact@v4
        with:
          name: fuzz-findings
          path: fuzz/artifacts
