# This workflow has not run yet, so expect to adjust it on its first run. The checks that have run are in .ci/run.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  lint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm run setup
      - run: npm run lint
      - run: npm run typecheck
      - run: npx ts-node scripts/generate-docs.ts --check
      - run: npx ts-node scripts/check-doc-code.ts

  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24, 26]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: npm test

  # The tests that start processes rely on Linux: its signals, /proc and tools. So the other systems run the rest of the
  # tests, and then the smoke test, which writes, rolls and deletes files with the packed package.
  other-systems:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm run setup
      - name: Smoke test
        run: |
          cp -r .ci/smoke "$RUNNER_TEMP/app"
          npm pack --pack-destination "$RUNNER_TEMP/app"
          cd "$RUNNER_TEMP/app"
          echo '{ "private": true }' > package.json
          npm install ./decaflog-*.tgz
          node smoke.cjs 1
          node smoke.cjs 2
      - run: npm run test:fast
