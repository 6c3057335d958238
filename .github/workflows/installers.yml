name: Installers

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-24.04
            archive: release/linux-unpacked/resources/app.asar
            display: xvfb-run --auto-servernum
          - os: windows-latest
            archive: release/win-unpacked/resources/app.asar
          - os: macos-latest
            archive: release/mac-arm64/Weaver Desktop.app/Contents/Resources/app.asar
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm ci --ignore-scripts
      - name: Fetch Electron
        run: node node_modules/electron/install.js
      - name: Build the installers
        run: npm run installers -- -c.extraMetadata.homepage="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - name: Allow Electron's sandbox, as the .deb's AppArmor profile does
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      # The installed executable's fuses refuse a debugger, so its archive is tested in the unfused Electron.
      - name: Test the packed app in Electron
        run: ${{ matrix.display }} npx playwright test electron.spec.ts
        env:
          WEAVER_ELECTRON_APP: ${{ matrix.archive }}
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.deb
            release/*.AppImage
