# Copy this to .github/workflows/ in a project that has `triptych` among its devDependencies.
name: Conformance

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  draw:
    # This image has Chrome, whose SwiftShader draws all three backends without a GPU.
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      # Write the baselines once, with the same paths and --update, and commit them.
      - run: >-
          npx triptych conform test/scenes --baselines test/baselines
          --shard ${{ matrix.shard }}/${{ strategy.job-total }} --out results
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.shard }}
          path: results/results.json
          overwrite: true

  report:
    needs: draw
    # A run that failed is the one whose report is wanted.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: shards
      # Exits with 1 if a case failed, and with 2 if a shard is missing.
      - run: npx triptych conform --merge shards/* --out report
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: conformance-report
          path: report
          overwrite: true
