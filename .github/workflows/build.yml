name: Build and test

on: [push, pull_request]

permissions:
  contents: read

env:
  MULLION_ELECTRON: official

jobs:
  linux:
    runs-on: ubuntu-latest
    # As root on Debian 12, `npm test` installs the system packages that it needs, with the debuggers and clangd.
    container:
      image: node:22-bookworm
      # The debuggers trace processes, and some tests make namespaces.
      options: --init --privileged --shm-size=1g
    steps: &steps
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm test
      - run: npm run package
      - uses: actions/upload-artifact@v4
        with:
          name: mullion-${{ runner.os }}
          path: |
            release/*.deb
            release/*.tar.gz
            release/*.dmg
            release/*.exe

  others:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps: *steps
