import FIGURE_SCRIPT from "../browser/figures.js" with { type: "text" };
import PAGE_STYLE from "../browser/page.css" with { type: "text" };
import { type Content, Html, html } from "./html.ts";

export { type Content, Html, html, scriptJson } from "./html.ts";

/** A page's parts. The frame writes the title as its first heading. */
export interface Page {
  title: string;
  subtitle?: Content;
  /** Whose page it is; Clapotis by default. */
  brand?: string;
  body: Content;
  /** Trusted CSS of this page alone. */
  style?: string;
  /** Trusted JavaScript of this page alone, run after the body. Pass it data with `scriptJson`. */
  script?: string;
}

// Vega compiles its expressions with Function, and the playground starts a worker.
// Nothing may be fetched.
const CONTENT_POLICY: string = "default-src 'none'; img-src 'self' data:; " +
  "style-src 'unsafe-inline'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

/** Vega's browser build lies beside its module, in Deno's cache and in node_modules alike. */
async function readVegaBundle(): Promise<string> {
  await import("npm:vega@6.4.0");
  const bundle = await Deno.readTextFile(
    new URL("vega.min.js", import.meta.resolve("npm:vega@6.4.0")),
  );
  return bundle.replace(/^\/\/# sourceMappingURL=.*$/m, "");
}

function element(tag: "script" | "style", code: string): Html {
  return new Html(`<${tag}>${code.replace(/<(\/script|\/style|!--)/gi, "\\x3C$1")}</${tag}>`);
}

/** One self-contained HTML file, which opens from disk and asks nothing of the network. */
export async function renderPage(page: Page): Promise<string> {
  const { title, subtitle, brand = "Clapotis", body, style, script } = page;
  const content = html`${body}`;
  const hasPlots = content.markup.includes('class="plot"');
  const scripts = hasPlots ? [await readVegaBundle(), FIGURE_SCRIPT] : [];
  if (script !== undefined) scripts.push(script);
  // deno-fmt-ignore
  return html`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Clapotis">
<meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}">
<title>${title}</title>
<link rel="icon" href="data:,">
${element("style", PAGE_STYLE + (style ?? ""))}
</head>
<body>
<header>
<p class="brand"><svg viewBox="0 0 36 16" aria-hidden="true"><path d="M1 8Q9.5-5 18 8T35 8"/><path d="M1 8Q9.5 21 18 8T35 8" opacity=".4"/></svg>${brand}</p>
<h1>${title}</h1>
${subtitle !== undefined && html`<p class="subtitle">${subtitle}</p>`}
</header>
<main>${content}</main>
${scripts.map((code) => element("script", code))}
</body>
</html>
`.markup;
}
