name: Build and test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    env:
      MULLION_ELECTRON: official
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y xvfb openbox xdotool weston acl attr fakeroot dbus gnome-keyring libsecret-tools libgtk-3-0 libnss3 libasound2 libgbm1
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
