# The suites on a matrix of shards, merged into one verdict and one site.
name: Verification
on: [push, pull_request]
permissions:
  contents: read

jobs:
  shard:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v7
        with: { fetch-depth: 0 }
      - uses: denoland/setup-deno@v2
        with: { deno-version: 2.9.6 }
      - run: deno task validate --shard ${{ matrix.shard }}/${{ strategy.job-total }} --out out/shard
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.shard }}
          path: out/shard

  report:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: denoland/setup-deno@v2
        with: { deno-version: 2.9.6 }
      - uses: actions/download-artifact@v8
        with: { pattern: "shard-*", path: out/shards }
      - run: deno task report out/shards/* --out out/validation
      - if: ${{ !cancelled() }}
        run: cat out/validation/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        run: deno task publish
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with: { name: verification-site, path: out/site }
