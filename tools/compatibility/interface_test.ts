import assert from "node:assert/strict";
import { join } from "node:path";

/** The commands of 0.1.0 and 0.2.0. A flag with "=" takes a value. */
const RECORD_FLAGS =
  "period= from= to= columns= time= decimal= out= json no-screening rate= sheet= variable=";
const COMMANDS = {
  "validate": "full data= out= shard= jobs= list export= results= solver=",
  "preview": "out=",
  "playground": "out=",
  "simulate": "out= resume checkpoint-every=",
  "sweep": "periods= heights= amplitudes= seeds= out= jobs= shard= resume",
  "converge": "refinements= out= json jobs=",
  "wave": "height= depth= period= wavelength= gravity= zero-mean= current= json",
  "analyze": `${RECORD_FLAGS} harmonics= gauges= depth= current= reflection-band= crossing-band=`,
  "compare": `${RECORD_FLAGS} align= shift= max-shift= scale= remove-mean tolerance=`,
  "bench": "list out= machine= against= threshold= accept",
  "report": "out= data=",
  "publish-report": "bench= faults= previous= out= full data= jobs=",
};

Deno.test("a program written against 0.1.0 type-checks and runs", async () => {
  const program = join(import.meta.dirname!, "fixtures", "release_0_1", "program.ts");
  const args = ["run", "--check", "--allow-all", program];
  const { success, stderr } = await new Deno.Command(Deno.execPath(), { args }).output();
  assert(success, new TextDecoder().decode(stderr));
});

Deno.test("each released command still takes each of its flags", async () => {
  const main = Deno.readTextFileSync(new URL("../../cli/main.ts", import.meta.url));
  for (const [name, flags] of Object.entries(COMMANDS)) {
    assert(main.includes(`"${name}": [`), name);
    const { run } = await import(`../../cli/commands/${name.replace("-", "_")}.ts`);
    const args = flags.split(" ").map((flag) => `--${flag.replace("=", "=1")}`);
    // Flags are read in order, so only the last is refused, and nothing is run.
    await assert.rejects(async () => await run([...args, "--never"]), /Unknown option --never/);
  }
});
