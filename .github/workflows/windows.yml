name: Windows
on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:
permissions:
  contents: read
jobs:
  set-up:
    runs-on: windows-latest
    timeout-minutes: 45
    defaults:
      run:
        working-directory: Statik Müller # a space and an umlaut, as users' folders have them
    steps:
      - uses: actions/checkout@v4
        with:
          path: Statik Müller
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: choco install nsis --no-progress --yes
      - name: Build and smoke-test the program
        run: python installer/build.py
      - name: Install, smoke-test and uninstall
        shell: pwsh
        run: |
          $folder = "$env:LOCALAPPDATA\Programs\Fugenwerk"
          Start-Process (Get-Item dist\*-setup.exe).FullName /S -Wait
          if (-not (Test-Path HKCU:\Software\Classes\.fwk)) { throw ".fwk is not associated" }
          python installer/smoke_test.py $folder
          if ($LASTEXITCODE) { throw "The smoke test failed" }
          Start-Sleep 3
          Start-Process "$folder\uninstall.exe" /S -Wait
          if ((Test-Path "$folder\_internal") -or (Test-Path HKCU:\Software\Classes\.fwk)) { throw "Something is left" }
          if (Test-Path "$env:LOCALAPPDATA\fugenwerk\matplotlib") { throw "The index of fonts is left" }
      - uses: actions/upload-artifact@v4
        with:
          name: fugenwerk-setup
          path: Statik Müller/dist/*-setup.exe
      - name: Tests
        run: python installer/start.py --test -q
        env:
          QT_QPA_FONTDIR: C:\Windows\Fonts
