# The full suites on a matrix of shards, merged into one report, and the planted faults.
# A release calls this too.
name: Full validation
on:
  schedule:
    - cron: "17 3 * * 1"
  workflow_dispatch:
  workflow_call:
permissions:
  contents: read

jobs:
  shard:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
      - uses: denoland/setup-deno@v2
        with: { deno-version: 2.9.6, cache: true }
      - run: deno task validate --full --shard ${{ matrix.shard }}/${{ strategy.job-total }} --out out/shard
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.shard }}
          path: out/shard

  merge:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: denoland/setup-deno@v2
        with: { deno-version: 2.9.6, cache: true }
      - uses: actions/download-artifact@v8
        with: { pattern: "shard-*", path: out/shards }
      - run: deno task report out/shards/* --out out/validation
      - run: deno task figures out/validation --check
      - if: ${{ !cancelled() }}
        run: cat out/validation/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with: { name: full-validation, path: out/validation }

  faults:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: denoland/setup-deno@v2
        with: { deno-version: 2.9.6, cache: true }
      - run: deno task faults --out out/faults
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with: { name: faults, path: out/faults }
