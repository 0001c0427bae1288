import { makeArchive } from "./archive.ts";
import { html } from "../page/html.ts";
import { type Release, renderJobSummary } from "../verification/job_summary.ts";
import { PLAYGROUND_PAGE, renderReleasePage, SUITES_PAGE } from "./release_page.ts";
import { formatJson, renderResultFiles } from "../verification/result_files.ts";
import { slug } from "../page/slug.ts";

/** Holds all the other files of the site. */
export const ARCHIVE: string = "verification-report.tar.gz";

/** A release's static site, by the names of its files. `playground` is that page, as HTML. */
export async function renderReleaseSite(
  release: Release,
  playground: string,
): Promise<Record<string, string | Uint8Array>> {
  const { results, bench } = release;
  // deno-fmt-ignore
  const lead = html`<nav class="contents"><a href="index.html">Summary, the paper's claims and benchmarks</a></nav>`;
  const plain = await renderResultFiles(results, { lead });
  const files = {
    ...plain,
    "index.html": await renderReleasePage(release),
    [SUITES_PAGE]: plain["index.html"],
    [PLAYGROUND_PAGE]: playground,
    "summary.md": renderJobSummary(results, release),
    ...(bench && { "bench.json": formatJson(bench) }),
  };
  const folder = `clapotis-${slug(results.provenance.version).slice(0, 40)}-verification`;
  const date = new Date(results.timing.started);
  return { ...files, [ARCHIVE]: await makeArchive(files, { folder, date }) };
}
