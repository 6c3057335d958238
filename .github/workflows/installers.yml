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
      - name: Install the .deb
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y ./release/*.deb
          echo "WEAVER_INSTALLED_APP=/usr/bin/weaver-desktop" >> "$GITHUB_ENV"
      - name: Install the .exe silently
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $installer = Start-Process (Get-Item release\*.exe).FullName -ArgumentList '/S' -Wait -PassThru
          if ($installer.ExitCode -ne 0) { throw "The installer ended with $($installer.ExitCode)." }
          $app = Get-Item "$env:LOCALAPPDATA\Programs\*\Weaver Desktop.exe"
          if (-not $app) { throw 'The installer left no executable.' }
          "WEAVER_INSTALLED_APP=$($app.FullName)" >> $env:GITHUB_ENV
      - name: Copy the app out of each .dmg, and verify its signature
        if: runner.os == 'macOS'
        run: |
          for arch in x64 arm64; do
            app="$RUNNER_TEMP/$arch/Weaver Desktop.app"
            hdiutil attach release/*-"$arch".dmg -nobrowse -readonly -mountpoint "$RUNNER_TEMP/image-$arch"
            ditto "$RUNNER_TEMP/image-$arch/Weaver Desktop.app" "$app"
            hdiutil detach "$RUNNER_TEMP/image-$arch" -force
            codesign --verify --deep --strict --verbose=2 "$app"
          done
          echo "WEAVER_INSTALLED_APP=$RUNNER_TEMP/arm64/Weaver Desktop.app/Contents/MacOS/Weaver Desktop" >> "$GITHUB_ENV"
      # This comes before the sandbox is allowed below, so that the .deb has to allow it for itself.
      - name: Run an example in the installed app
        run: |
          test -x "$WEAVER_INSTALLED_APP"
          ${{ matrix.display }} npx playwright test installed.spec.ts
      - name: Allow Electron's sandbox, as the .deb's AppArmor profile does
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      # Answering the system's dialogs needs Node's debugger, so this tests the same archive in the unfused Electron.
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
