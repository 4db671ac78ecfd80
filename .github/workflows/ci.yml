name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # The checks take Chromium and PostgreSQL from Debian. Ubuntu has Chromium only as a snap.
    container:
      image: node:20-bookworm
      options: --init --shm-size 1g
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          # The released versions are built from the history.
          fetch-depth: 0
      - name: Trust the checkout, which belongs to the runner's user
        run: git config --global --add safe.directory '*'
      - run: .ci/run
