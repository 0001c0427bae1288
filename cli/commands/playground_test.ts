import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import type { Page } from "npm:playwright-core@1.66.1";
import { loadCase } from "../../simulation/reading/load_case.ts";
import { largest } from "../../numerics/largest.ts";
import { BROWSER_TEST, withBrowser } from "../../reports/fixtures/open_page.ts";
import { temporaryFolder } from "../../reports/fixtures/temporary_folder.ts";
import { MARKUP } from "../../validation/fixtures/sample_suites.ts";
import { rowsOf } from "../files/csv_stream.ts";
import { runQuietly } from "../fixtures/run_quietly.ts";
import { run } from "./playground.ts";
import { run as simulate } from "./simulate.ts";

/**
 * Of a column's largest value. Two engines may round sin or exp differently, by 1e-16; the Laplace
 * solve may magnify that a thousand times, in each of a thousand evaluations.
 */
const ROUND_OFF = 1e-10;
const HULL = {
  name: MARKUP,
  tank: { length: 8, depth: 0.6 },
  waves: { type: "regular", period: 1, height: 0.03, ramp: 1 },
  bodies: [{ type: "polygon", name: MARKUP, file: "shapes/hull.csv", motion: { heave: "free" } }],
  gauges: [2, 3.3],
  probes: [{ x: 3.3, z: -0.2 }],
  snapshots: [2],
  duration: { periods: 3 },
  numerics: { preset: "fast" },
};
const POINTS = "x;z\n3,7;0,2\n3,8;-0,15\n4,1;-0,15\n4,3;0,2\n";
const UNSTABLE = {
  tank: { length: 1, depth: 1 },
  initial: { type: "standing", wavelength: 1, height: 0.1 },
  duration: { periods: 50 },
  numerics: { stepsPerPeriod: 2, mostStepParts: 1 },
};

const status = (page: Page, text: string) => page.getByRole("status").getByText(text).waitFor();

function openFile(page: Page, { name, text }: { name: string; text: string }) {
  return page.setInputFiles("#open", { name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

async function download(page: Page, name: string) {
  const saved = page.waitForEvent("download");
  await page.getByRole("button", { name, exact: true }).press("Enter");
  assert.equal((await saved).suggestedFilename(), name);
  return await (await saved).path();
}

Deno.test("the playground", { ...BROWSER_TEST, ignore: false }, async (t) => {
  using folder = temporaryFolder();
  const at = (...path: string[]) => join(folder.path, ...path);
  assert.equal((await runQuietly(run, ["--out", folder.path])).status, 0);
  Deno.mkdirSync(at("shapes"));
  Deno.writeTextFileSync(at("shapes", "hull.csv"), POINTS);
  Deno.writeTextFileSync(at("case.json"), JSON.stringify(HULL));

  await t.step("needs a folder and no case", async () => {
    await assert.rejects(runQuietly(run, []), /--out is missing/);
    await assert.rejects(runQuietly(run, ["case.json", "--out", folder.path]), /takes no file/);
  });
  if (BROWSER_TEST.ignore) return;
  await withBrowser(async (open) => {
    const viewport = { width: 360, height: 740 };
    const options = { viewport, colorScheme: "dark", reducedMotion: "reduce" } as const;
    const page = await open(at("index.html"), options);
    const text = (selector: string) => page.locator(selector).innerText();

    await t.step("waits if motion is unwanted, and is worked by keys on a phone", async () => {
      await status(page, "Paused");
      const still = await page.locator("#views").innerHTML();
      for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
      await page.waitForFunction(
        `document.getElementById("views").innerHTML !== ${JSON.stringify(still)}`,
      );
      await page.keyboard.press("Space");
      await status(page, "Paused");
      const clock = await text("#clock");
      for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
      await status(page, "Stopped");
      assert.equal(await text("#clock"), clock);
      assert([...rowsOf(await download(page, "gauges.csv"))].length > 1);
      assert.equal(await page.evaluate("document.documentElement.scrollWidth"), 360);
    });
    await t.step("puts a paddle in a zone's place, and brings a changed example back", async () => {
      await page.selectOption("[name=waves]", "paddle");
      await page.locator("#about").getByText("with a piston").waitFor();
      assert.equal(await page.inputValue("#example"), "Your own case");
      await page.selectOption("#example", { index: 0 });
      await page.locator("#about").getByText("Regular waves").waitFor();
    });
    await t.step("asks for a file that the case names, and keeps text as text", async () => {
      await page.selectOption("#pace", { label: "flat out" });
      await openFile(page, { name: "mine.json", text: JSON.stringify(HULL) });
      await page.locator("#problem").getByText("hull.csv is not in this page").waitFor();
      await openFile(page, { name: "hull.csv", text: POINTS });
      await status(page, "Finished");
      assert.equal(await page.locator("#name").textContent(), MARKUP);
      assert.equal(await page.locator("[name='bodies[0].name']").inputValue(), MARKUP);
      assert((await text("#traces")).includes(`heave of ${MARKUP}`));
      assert.equal(await page.locator("img").count(), 0);
    });
    await t.step("gives the files of simulate, to round-off", async () => {
      await runQuietly(simulate, [at("case.json"), "--out", at("run")]);
      const names = [...Deno.readDirSync(at("run"))].map(({ name }) => name)
        .filter((name) => name.endsWith(".csv"));
      assert.deepEqual(
        (await page.locator("#downloads button").allTextContents()).sort(),
        [...names, "case.json", "hull.csv"].sort(),
      );
      assert(largest([...rowsOf(at("run", "motions.csv"))].map(([, , heave]) => heave)) > 1e-3);
      for (const name of names) {
        const paths = [await download(page, name), at("run", name)];
        const headers = paths.map((path) => Deno.readTextFileSync(path).split("\n")[0]);
        const [found, expected] = paths.map((path) => [...rowsOf(path)]);
        assert.deepEqual([headers[0], found.length], [headers[1], expected.length]);
        expected[0].forEach((_, column) => {
          const error = largest(expected.map((row, i) => row[column] - found[i][column]));
          const size = largest(expected.map((row) => row[column]));
          assert(error <= ROUND_OFF * size, `${name}, ${column}: ${error} of ${size}`);
        });
      }
    });
    await t.step("refuses a bad entry in the command's words, and runs a good one", async () => {
      const height = page.locator("[name='waves.height']");
      await height.fill("5 cm");
      await height.press("Enter");
      await status(page, "has a problem");
      Deno.writeTextFileSync(at("case.json"), await page.locator("#json").inputValue());
      const message = (await text("#problem")).replace("case.json", at("case.json"));
      assert.throws(() => loadCase(at("case.json")), { message });
      assert.equal(await height.getAttribute("aria-invalid"), "true");
      await page.getByRole("button", { name: "Remove" }).first().press("Enter");
      await height.fill("0,04");
      await height.press("Enter");
      await page.locator("#about").getByText("H = 0.04 m").waitFor();
      const { waves, bodies } = loadCase(await download(page, "case.json"));
      assert.deepEqual([waves, bodies], [{ ...HULL.waves, height: 0.04 }, undefined]);
    });
    await t.step("takes JSON, and says why a run broke down", async () => {
      await page.getByRole("radio", { name: "Form" }).press("ArrowRight");
      await page.locator("#json").fill('{\n"tank" 1}');
      await page.keyboard.press("Control+Enter");
      await page.locator("#problem").getByText("case.json, line 2, column 8").waitFor();
      await page.locator("#json").fill(JSON.stringify(UNSTABLE));
      await page.keyboard.press("Control+Enter");
      await status(page, "Broke down");
      assert.match(await text("#breakdown"), /The run stopped at t = /);
      assert.match(await text("#warnings"), /stepsPerPeriod/);
      assert.equal(await text("#problem"), "");
    });
  });
});
