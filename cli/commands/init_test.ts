import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { Workspace } from "../../tools/workspace.ts";
import { readResults } from "../../validation/results/read_results.ts";

Deno.test("a new project passes outside the checkout, under its own name and commit", async (t) => {
  using user = new Workspace();
  await user.run("init own --name Basin<b>");
  const shell = (program: string, line: string, code = 0) => {
    const result = new Deno.Command(program, { args: line.split(" "), cwd: user.path("own") })
      .outputSync();
    const text = [result.stdout, result.stderr].map((part) => new TextDecoder().decode(part));
    assert.equal(result.code, code, text.join("\n"));
    return text[0].trim();
  };
  const task = (line: string, code = 0) => shell(Deno.execPath(), `task ${line}`, code);
  const commit = "-c user.name=test -c user.email=test@example.invalid commit -qm Test";
  for (const line of ["init -q", "add .", commit, "tag 1.4"]) shell("git", line);

  await t.step("in shards, as its workflows run it", () => {
    for (const i of [1, 2]) task(`validate --shard ${i}/2 --out out/shards/${i} --jobs 1`);
    task("report out/shards/1 out/shards/2 --out out/validation");
    const { verdict, provenance, suites } = readResults(user.path("own/out/validation"));
    assert.deepEqual([verdict, ...suites.map(({ name }) => name)], [
      "pass",
      "sloshing",
      "solitary",
    ]);
    const { version, commit, modified } = provenance;
    assert.deepEqual([version, commit, modified], ["1.4", shell("git", "rev-parse HEAD"), false]);
    assert.match(user.read("own/out/validation/junit.xml"), /name="Basin&#60;b&#62;" tests="4"/);
    assert(existsSync(user.path("own/.github/workflows/verification.yml")));
    assert(existsSync(user.path("own/.gitlab-ci.yml")));
  });
  await t.step("with a site that plots each check across releases", () => {
    user.write("own/releases/1.3.json", user.read("own/out/validation/results.json"));
    task("publish");
    const page = user.read("own/out/site/index.html");
    assert.match(page, /<h1>Verification of Basin&#60;b&#62; 1\.4<\/h1>/);
    assert.equal(page.match(/<svg class="trend"/g)!.length, 4);
    assert.doesNotMatch(page, /Robaux|playground\.html|Planted faults/);
  });
  await t.step("and a baseline, which a result that still passes may not fall behind", () => {
    task("validate sloshing --accept --jobs 1");
    const suite = user.read("own/suites/sloshing.json");
    user.write("own/suites/sloshing.json", suite.replace('"height": 0.002', '"height": 0.00202'));
    const text = task("validate sloshing --jobs 1", 1);
    assert.match(text, /passed +sloshing[^]*failed +against-baseline[^]*at the wall, growth of/);
  });
  const { stderr } = await user.run("init own", 2);
  assert.match(stderr, /already holds .* Nothing was written/);
});
