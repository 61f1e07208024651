name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    container: rust:1.95-bookworm
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run

  check:
    runs-on: ubuntu-latest
    container: rust:1.95-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: make check

  rocq9:
    runs-on: ubuntu-latest
    container:
      image: rust:1.95-bookworm
      # The chroot needs mounts and device files.
      options: --privileged
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: make check-rocq9 MAY_SKIP=0 ARGS=--quick

  action:
    runs-on: ubuntu-latest
    container: rust:1.95-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: ./
        with:
          candidate: python3 adapters/example_function.py
          ask: frobenius
          arguments: --forms generators --valid-only --max-number 300 --cases 2000 --genus 10
