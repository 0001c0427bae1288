/** A suite from its JSON file. */
import { basename, dirname, extname, resolve } from "node:path";
import { InputError, messageOf } from "../../analysis/input_error.ts";
import { readRecord } from "../../analysis/records/read_record.ts";
import type { Signal } from "../../analysis/signals/signal.ts";
import { readTableAsync } from "../../analysis/tables/binary/mod.ts";
import { findColumn, lookUpColumn, quotedNames } from "../../analysis/tables/find_column.ts";
import type { Case } from "../../cases/case.ts";
import type { Channel } from "../../cases/records/channels.ts";
import { channelsOf } from "../../features/mod.ts";
import { checkCase } from "../../simulation/reading/check_case.ts";
import { loadCaseAsync } from "../../simulation/reading/load_case.ts";
import { sweepVariants } from "../../simulation/studies/sweep.ts";
import { combine, defineSuite, type Suite } from "../checks/suite.ts";
import { findingsOf, type ReadCheck } from "./file_checks.ts";
import { checkShape } from "./read_json.ts";
import { type FileCheck, SUITE_FILE, type SuiteFile } from "./suite_schema.ts";

/** What a check is read against. `notes` gathers what the readers had to assume. */
interface Context {
  folder: string;
  input: Case;
  sweep: NonNullable<SuiteFile["sweep"]>;
  points: number;
  notes: string[];
}

/** A suite's name from its file's. */
export function nameOfFile(path: string): string {
  const words = basename(path, extname(path)).normalize("NFKD").replace(/\p{M}/gu, "");
  return words.toLowerCase().match(/[a-z0-9]+/g)?.join("-").slice(0, 80) ?? "suite";
}

/** What the schema cannot say, as pairs of a fault and its remedy. */
function brokenRules(check: FileCheck, { input, sweep, points }: Context): [unknown, string][] {
  const { type } = check, { file, value } = "reference" in check && check.reference || {};
  const lists = type === "response" ? [value] : [file, value, check.knownMiss?.recorded];
  const grids = (sweep.refinements ?? []).toSorted((a, b) => a - b);
  const ratios = grids.slice(1).map((grid, j) => grid / grids[j]);
  const isPhase = type === "harmonic" && check.part === "phase";
  return [
    [
      lists.some((list) => list !== undefined && [list].flat().length !== points),
      `a reference's "file" or "value", or a known miss, needs one entry for each of ${points} runs`,
    ],
    [type === "series" && value !== undefined, 'a series needs a "file" or a "theory"'],
    [
      type === "response" && (input.waves?.type !== "regular" || sweep.periods?.length !== points),
      "a response needs regular waves of one height, and sweep.periods",
    ],
    [type === "response" && Array.isArray(file), "a response needs one table, not a list of files"],
    [type === "order" && new Set(grids).size < 3, "an order needs three or more sweep.refinements"],
    [
      type === "order" && !check.reference &&
      ratios.some((r) => Math.abs(r / ratios[0] - 1) > 0.01),
      "with no reference, sweep.refinements must grow by one factor, as 1, 1.5, 2.25",
    ],
    [isPhase && typeof check.tolerance === "string", "give the tolerance of a phase in radians"],
    [isPhase && check.harmonic === 0, "the mean has no phase"],
  ];
}

async function readReference(
  check: Extract<FileCheck, { channel: string }>,
  { path, channel, notes }: { path: string; channel: Channel; notes: string[] },
): Promise<Signal> {
  const { column: name, decimal, scale, shift = 0 } = check.reference!;
  const isCurve = check.type === "response",
    options = { decimal, wanted: name ? [name] : undefined };
  const table = isCurve
    ? await readTableAsync(path, options)
    : await readRecord(path, { ...options, sought: [channel.name] });
  const { axis, columns } = table;
  if (isCurve && /freq|omega|ω|^[fw]$|hz|rad/i.test(`${axis.name}${axis.unit ?? ""}`)) {
    throw new InputError(`${path} is against "${axis.name}". Give it against the period in s.`);
  }
  const column = name
    ? findColumn(table, name)
    : lookUpColumn(columns, channel.name) ?? (columns.length === 1 ? columns[0] : undefined);
  if (!column) {
    throw new InputError(
      `${path} has ${quotedNames(columns)}. Name one as the reference's "column".`,
    );
  }
  if (!isCurve && scale === undefined && column.unit && column.unit !== channel.unit) {
    throw new InputError(
      `"${column.name}" in ${path} is in ${column.unit}, but ${channel.name} is in ` +
        `${channel.unit}. Give the reference a "scale" that converts it.`,
    );
  }
  notes.push(...table.warnings);
  const values = column.values.map((value) => value * (scale ?? 1));
  return { time: table.time.map((time) => time + (isCurve ? 0 : shift)), values };
}

async function readCheck(check: FileCheck, context: Context): Promise<ReadCheck> {
  const [, remedy] = brokenRules(check, context).find(([isBroken]) => isBroken) ?? [];
  if (remedy) throw new InputError(`${remedy}.`);
  const channels = channelsOf(context.input), records: Signal[] = [];
  if (!("channel" in check)) return { check, channel: channels[0], records };
  const channel = lookUpColumn(channels, check.channel);
  if (!channel) {
    const known = quotedNames(channels) || "nothing: give it gauges or bodies";
    throw new InputError(`the channel is "${check.channel}", but the case records ${known}.`);
  }
  for (const file of [check.reference?.file ?? []].flat()) {
    const path = resolve(context.folder, file.replaceAll("\\", "/"));
    records.push(await readReference(check, { path, channel, notes: context.notes }));
  }
  return { check, channel, records };
}

/** Checks a file's content, and reads its case and its references. Throws an `InputError`. */
export async function suiteOfFile(path: string, content: unknown): Promise<Suite> {
  const { sweep = {}, ...file } = checkShape(content, SUITE_FILE, path);
  const refuse = (place: string) => (error: unknown): never => {
    throw new InputError(`${path}, ${place}: ${messageOf(error)}`);
  };
  const folder = dirname(path), notes: string[] = [], checks: ReadCheck[] = [];
  const { periods = [], heights = [], seeds = [], refinements } = sweep;
  const readCase = async (): Promise<{ label: string; input: Case }[]> => {
    const input = typeof file.case === "string"
      ? await loadCaseAsync(resolve(folder, file.case), { onWarning: (text) => notes.push(text) })
      : checkCase(file.case);
    const isSwept = periods.length + heights.length + seeds.length > 0;
    return isSwept
      ? sweepVariants({ case: input, periods, heights, seeds })
      : [{ label: "", input }];
  };
  const variants = await readCase().catch(refuse("case"));
  const context = { folder, input: variants[0].input, sweep, points: variants.length, notes };
  for (const [i, check] of file.checks.entries()) {
    checks.push(await readCheck(check, context).catch(refuse(`checks[${i}] ("${check.name}")`)));
  }
  return defineSuite({
    name: file.name ?? nameOfFile(path),
    title: file.title,
    purpose: file.purpose ?? "",
    source: file.source ?? basename(path),
    solver: file.solver as Suite["solver"],
    runs: ({ simulate }) =>
      variants.map(({ label, input }) => ({
        label,
        grids: refinements?.toSorted((a, b) => a - b).map((refinement) => ({
          refinement,
          run: simulate([label, `refinement ${refinement}`].filter(Boolean).join(", "), {
            ...input,
            numerics: { ...input.numerics, refinement },
          }),
        })) ?? [{ refinement: 1, run: simulate(label || "case", input) }],
      })),
    judge: (points) =>
      combine(...checks.flatMap((check) => findingsOf(check, points)), {
        notes: [...new Set(notes)],
      }),
  });
}
