import { type Breakdown, BreakdownError } from "../../solver/errors.ts";
import type { Drive } from "../../solver/geometry/modes.ts";
import type { PaddleFace } from "../../solver/geometry/paddle_face.ts";
import { bodyLoads } from "../../solver/loads/body_loads.ts";
import { WettedPanels } from "../../solver/loads/wetted_panels.ts";
import type { Part, PartSite, Stage } from "../../solver/stepping/part.ts";

/** What a paddle's instruments read. Loads are the water's on the moving part, less still water's. */
export interface PaddleReading<T = number> {
  /** At still water: m, and m/s. */
  displacement: T;
  velocity: T;
  /** Along x, N/m. */
  force: T;
  /** Of a flap, clockwise: rad, and N·m/m about its hinge. A piston's moment is about its foot. */
  angle: T;
  moment: T;
  /** What it gives to the water, W/m. */
  power: T;
}

/** Places the paddle at each stage. */
export class Paddle implements Part {
  readonly name: string = "paddle";
  readonly #face: PaddleFace;
  readonly #site: PartSite;
  readonly #drive: Drive;
  readonly #wetted: WettedPanels;
  #time: number = 0;

  constructor(site: PartSite, drive: Drive) {
    const { laplace } = this.#site = site, [field] = laplace.layout.grids[0].nearFields;
    this.#face = field.paddle!;
    this.#drive = drive;
    this.#wetted = new WettedPanels({ shape: this.#face, index: "paddle" }, { laplace, field });
  }

  prepare({ time }: Stage): void {
    this.#face.place(this.#drive(this.#time = time));
  }

  drivePower(): number {
    return this.read().power / this.#site.density;
  }

  /** Its power leaves out the load of still water, as if a counterweight held that. */
  energy(): number {
    const { fx, my } = this.#wetted.still, { sway, roll } = this.#face.motion.position;
    return this.#site.gravity * (fx * sway + my * roll);
  }

  explain({ cause, time, x }: Breakdown): BreakdownError | undefined {
    const explanation =
      "a trough has come down to the foot of the paddle. Shorten its stroke, or deepen its hinge";
    if (cause === "dry-corner" && x === 0) {
      return new BreakdownError(cause, { time, x, explanation });
    }
  }

  read(): PaddleReading {
    const { density, gravity } = this.#site, { position, velocity } = this.#face.motion;
    const { fx, my } = bodyLoads(this.#wetted, { flow: this.#site.flow(), density, gravity });
    const { value, rate } = this.#drive(this.#time);
    return {
      displacement: value,
      velocity: rate,
      force: fx,
      angle: position.roll,
      moment: my,
      power: -(fx * velocity.sway + my * velocity.roll),
    };
  }
}
