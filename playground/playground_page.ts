// deno-fmt-ignore-file: the formatter would put white space into the markup.
import { join } from "node:path";
import type { Case } from "../cases/case.ts";
import { formatJson } from "../reports/page/format_json.ts";
import { html, renderPage, scriptJson } from "../reports/page/page.ts";
import { TANK_STYLE } from "../reports/run/tank_drawing.ts";
import { parseJson } from "../simulation/reading/parse_json.ts";
import { bundle } from "./bundle.ts";
import type { PageData } from "./messages.ts";
import PACKAGE from "../package.json" with { type: "json" };
import STYLE from "./page/playground.css" with { type: "text" };

const EXAMPLES: string = join(import.meta.dirname!, "..", "examples");
/** The example that the page opens on. */
const OPENING: string = "floating_box.json";
/** Wave periods in a second. */
const PACES: Record<string, number> = { "slow": 0.2, "normal": 0.75, "fast": 3, "flat out": Infinity };

/** They take seconds to bundle, and cannot change while the process lives. */
let scripts: Promise<string[]> | undefined;

function readExamples(): Pick<PageData, "examples" | "tables"> {
  const names = [...Deno.readDirSync(EXAMPLES)].map(({ name }) => name).sort();
  const read = (name: string): string => Deno.readTextFileSync(join(EXAMPLES, name));
  const [opening, ...others] = [...new Set([OPENING, ...names.filter((name) => name.endsWith(".json"))])].map((file) => {
    const { $schema: _, ...input } = parseJson(read(file), file) as Case & { $schema?: string };
    return { name: input.name ?? file, text: `${formatJson(input)}\n` };
  });
  return {
    examples: [opening, ...others.sort((a, b) => a.name.localeCompare(b.name, "en"))],
    tables: Object.fromEntries(names.filter((name) => name.endsWith(".csv")).map((name) => [name, read(name)])),
  };
}

/** The tank that runs in a browser, as one HTML file. */
export async function renderPlayground(): Promise<string> {
  const [script, worker] = await (scripts ??= bundle(["page/main.ts", "worker/main.ts"]));
  const data: PageData = { worker, ...readExamples() };
  return await renderPage({
    title: "A wave tank in your browser",
    subtitle: "The fully nonlinear solver runs on your device. Change the waves, the bed or a body.",
    style: TANK_STYLE + STYLE,
    script,
    body: html`<noscript><p class="banner fail">The tank needs JavaScript, which is turned off.</p></noscript>
<div class="playground">
<label class="example">Example <select id="example" autocomplete="off">${data.examples.map(({ name }) => html`<option>${name}</option>`)}<option hidden disabled>Your own case</option></select></label>
<section class="stage" aria-label="The run">
<h2 id="name">The tank</h2>
<div class="controls"><button type="button" id="pause" class="main">Pause</button><button type="button" id="stop">Stop</button><button type="button" id="restart">Restart</button>
<label>Pace <select id="pace">${Object.entries(PACES).map(([name, pace]) => html`<option value="${pace}" ${name === "normal" && "selected"}>${name}</option>`)}</select></label>
<label>View <select id="subject"></select></label></div>
<progress id="progress" value="0" aria-label="Share of the run"></progress>
<p class="state"><span id="status" role="status"></span><span id="clock"></span></p>
<div id="breakdown" role="alert"></div>
<div id="views"></div>
<small id="about"></small>
<div id="warnings"></div>
</section>
<section class="editor" aria-label="The case">
<div class="tabs"><label><input type="radio" name="tab" checked> Form</label><label><input type="radio" name="tab" id="as-json"> JSON</label>
<label class="open"><input type="file" id="open" multiple> Open files</label></div>
<div id="form"></div>
<div class="json"><textarea id="json" aria-label="The case as JSON" rows="26" spellcheck="false" autocapitalize="off" autocomplete="off"></textarea>
<button type="button" id="apply" class="main">Run this case</button> <span class="muted">or Ctrl + Enter</span></div>
</section>
<section class="records" aria-label="The records">
<div id="traces"></div>
<h3>Download</h3><div id="downloads" class="controls"></div>
<p><small>The CSV files hold the run so far, as <code>clapotis simulate case.json --out DIR</code> writes them.
Clapotis ${PACKAGE.version} solves two-dimensional potential flow by harmonic polynomial cells, after Robaux and Benoit (2021). Nothing leaves this page.</small></p>
</section>
</div>
<div id="problem" role="alert"></div>
<script type="application/json" id="data">${scriptJson(data)}</script>`,
  });
}
