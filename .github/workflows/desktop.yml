name: Desktop

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: bash .ci/run
      - run: npm run test:install

  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, display: xvfb-run -a, app: dist/linux-unpacked/retalho }
          - { os: windows-latest, app: dist/win-unpacked/Retalho.exe }
          - { os: macos-latest, app: dist/mac-arm64/Retalho.app/Contents/MacOS/Retalho }
    runs-on: ${{ matrix.os }}
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24 }
      - run: npm ci
      - name: Let Chromium's sandbox start on Ubuntu
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Smoke test the checkout
        run: ${{ matrix.display }} npm run test:electron
      - run: npm run dist -- --publish never
        env:
          # A pull request would skip even the ad hoc signing, without which an ARM Mac starts no app.
          CSC_FOR_PULL_REQUEST: true
      - name: Smoke test the package
        run: ${{ matrix.display }} npm run test:electron -- ${{ matrix.app }}
      - uses: actions/upload-artifact@v4
        with:
          name: retalho-${{ runner.os }}
          path: |
            dist/*.exe
            dist/*.dmg
            dist/*.AppImage
            dist/*.deb
