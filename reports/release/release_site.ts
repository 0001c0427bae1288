import { makeArchive } from "./archive.ts";
import { html } from "../page/html.ts";
import { type Release, renderJobSummary } from "../verification/job_summary.ts";
import { PLAYGROUND_PAGE, renderReleasePage, SUITES_PAGE } from "./release_page.ts";
import { formatJson, renderResultFiles } from "../verification/result_files.ts";
import { slug } from "../page/slug.ts";
import { ownerOf } from "../verification/wording.ts";
import type { Results } from "../../validation/results/results.ts";

/** Holds all the other files of the site. */
export const ARCHIVE: string = "verification-report.tar.gz";

/** A release's static site, by the names of its files. `previous` is oldest first. */
export async function renderReleaseSite(
  release: Release,
  { playground, previous }: { playground?: string; previous: Results[] },
): Promise<Record<string, string | Uint8Array>> {
  const { results, bench } = release;
  // deno-fmt-ignore
  const lead = html`<nav class="contents"><a href="index.html">Back to the summary</a></nav>`;
  const plain = await renderResultFiles(results, { lead });
  const files = {
    ...plain,
    "index.html": await renderReleasePage(release, previous),
    [SUITES_PAGE]: plain["index.html"],
    ...(playground && { [PLAYGROUND_PAGE]: playground }),
    "summary.md": renderJobSummary(results, release),
    ...(bench && { "bench.json": formatJson(bench) }),
  };
  const folder = `${slug(ownerOf(results.provenance)).slice(0, 30)}-${
    slug(results.provenance.version).slice(0, 40)
  }-verification`;
  const date = new Date(results.timing.started);
  return { ...files, [ARCHIVE]: await makeArchive(files, { folder, date }) };
}
