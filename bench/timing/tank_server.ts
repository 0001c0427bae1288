/**
 * The process that is measured. It loads the simulation of any copy of Clapotis, whose URL is its
 * argument, and answers each line of JSON on standard input with one on standard output.
 */
import process from "node:process";
import { getHeapStatistics } from "node:v8";
import type { Case } from "../../cases/case.ts";
import type { Cost, Surface } from "../../cases/records/run_record.ts";
import type { Simulation } from "../../simulation/running/simulation.ts";
import { peakBytes, WorkClock } from "./meters.ts";
import { readLines } from "./read_lines.ts";

/** What to do, in this order. An empty request only reads the meters. */
export interface Request {
  start?: { input: Case; profile?: boolean };
  /** Steps on, reading the instruments after each step, to this share of the duration. */
  advanceTo?: number;
  /** Collects the garbage, and fills `heldBytes`. */
  weigh?: boolean;
  /** Fills `surface` and `energyDrift`. */
  inspect?: boolean;
}

/** The process's meters, all counted from its start. */
export interface Meters {
  /** User and system time of all threads; on Windows, elapsed time. */
  cpuSeconds: number;
  /** Taken from the JavaScript heap while stepping. */
  allocatedBytes: number;
  /** The largest resident set so far. */
  peakBytes: number;
  /** Live objects, typed arrays and WebAssembly memory. */
  heldBytes?: number;
  /** Simulated so far. */
  periods: number;
  cost?: Cost;
  surface?: Surface;
  energyDrift?: number | null;
  /** Why the simulation stopped, if it broke down. */
  breakdown?: string;
}

/** The answer to a request. */
export type Reply = Meters | { error: string };

// The runtime's own count of memory leaves out WebAssembly's, which holds the linear system.
const kernelMemories: WeakRef<WebAssembly.Memory>[] = [];
WebAssembly.Memory = class extends WebAssembly.Memory {
  constructor(descriptor: WebAssembly.MemoryDescriptor) {
    super(descriptor);
    kernelMemories.push(new WeakRef(this));
  }
};

const { Simulation: Tank }: { Simulation: typeof Simulation } = await import(Deno.args[0]);
const clock: WorkClock = new WorkClock();
let simulation: Simulation | undefined;
let breakdown: string | undefined;
let allocatedBytes: number = 0;

function heapAllocated(): number {
  return (getHeapStatistics() as unknown as Record<string, number>).total_allocated_bytes;
}

function advance(running: Simulation, share: number): void {
  const last = Math.round(share * running.plan.steps), before = heapAllocated();
  try {
    while (running.step < last) {
      running.advance();
      running.read();
    }
  } catch (error) {
    // By its field, as the class belongs to the other copy.
    if (!(error instanceof Error && "breakdown" in error)) throw error;
    breakdown = error.message;
  }
  allocatedBytes += heapAllocated() - before;
}

function heldBytes(): number {
  const { gc } = globalThis as unknown as { gc(): void };
  gc();
  gc(); // The first only queues array buffers for release.
  const { heapUsed, external } = Deno.memoryUsage();
  const inKernel = kernelMemories.map((memory) => memory.deref()?.buffer.byteLength ?? 0);
  return inKernel.reduce((sum, bytes) => sum + bytes, heapUsed + external);
}

function serve({ start, advanceTo, weigh, inspect }: Request): Meters {
  const cpuSeconds = clock.after(() => {
    if (start) {
      [simulation, breakdown] = [new Tank(start.input, { profile: start.profile }), undefined];
      simulation.read();
    }
    if (advanceTo !== undefined && breakdown === undefined) advance(simulation!, advanceTo);
  });
  return {
    cpuSeconds,
    allocatedBytes,
    peakBytes: peakBytes({ maxRSS: process.resourceUsage().maxRSS, rss: Deno.memoryUsage().rss }),
    periods: simulation ? simulation.time / simulation.plan.period : 0,
    cost: simulation?.cost(),
    breakdown,
    ...weigh && { heldBytes: heldBytes() },
    ...inspect && { surface: simulation!.surface(), energyDrift: simulation!.drift().energyDrift },
  };
}

for await (const line of readLines(Deno.stdin.readable)) {
  let reply: Reply;
  try {
    reply = serve(JSON.parse(line));
  } catch (error) {
    reply = { error: error instanceof Error ? error.message : String(error) };
  }
  // JSON would turn a NaN into null, which counts as zero.
  const keepNaN = (_: string, value: unknown): unknown =>
    typeof value === "number" && !Number.isFinite(value) ? "NaN" : value;
  console.log(`reply ${JSON.stringify(reply, keepNaN)}`);
}
