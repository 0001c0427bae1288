/**
 * The integrals of Green's identity over one piece of a boundary, on which φ and its flux are
 * polynomials through a few nodes. Gauss's rule is halved toward a near point, as often as it takes.
 */
import { gaussLegendre } from "../../numerics/gauss_legendre.ts";
import { memoize } from "../../numerics/memoize.ts";
import { type BoundaryFlow, type ElementShape, Rule, type Target } from "../near_fields/rule.ts";

/** A piece is halved while the point is within this many of its lengths from its middle. */
const NEAR: number = 1;
/** From this many lengths on, the element's shortest rule is enough. */
const FAR: number = 3.5;
const MOST_HALVINGS: number = 12;
/** In the unit of ln r. At a corner the points of a shorter piece would be lost in round-off. */
const SHORTEST: number = 1e-6;
/** A marker within this share of an element's length from its end lies on it, but for round-off. */
const ON_END: number = 1e-10;
/** On each side of a node of the element itself, crowded as the cube to follow ln r. */
const OWN_POINTS: number = 8;

const gauss: typeof gaussLegendre = memoize(gaussLegendre);

/** Takes a rule, and the squared length of its whole element. */
export type RuleTaker = (rule: Rule, lengthSquared: number) => void;

/** One element, with the rules that it has needed so far. */
export class Element {
  readonly #shape: ElementShape;
  /** ln r is taken in this unit, squared. A unit well over the boundary's size keeps it of one sign. */
  readonly #perSquare: number;
  readonly #far: Rule;
  readonly #whole: Rule;
  /** For the targets that lie on it, with their parameter. */
  readonly #own: { own: number; rule: Rule }[] = [];
  /**
   * Those that targets are waiting for, in order along it. A target's round-off then does not depend
   * on which others are summed with it, and a resumed run keeps its bits.
   */
  readonly #asked: Rule[] = [];
  #version: number = 0;

  constructor(shape: ElementShape, unit: number) {
    this.#shape = shape;
    this.#perSquare = 1 / unit ** 2;
    this.#far = this.#rule({ from: 0, to: 1 }, shape.points.far);
    this.#whole = this.#rule({ from: 0, to: 1 }, shape.points.near);
  }

  /** Must follow any change of the shape's place. */
  moved(): void {
    this.#version++;
  }

  /** Adds its share to the weights of each target. */
  integrate(targets: Target[]): void {
    const far = this.#refresh(this.#far);
    for (let n = 0; n < targets.length; n++) this.#reach(targets[n], far);
    this.#serve((rule) => rule.addWeights(this.#perSquare));
  }

  /** Adds its share to the convection of each target. */
  convect(targets: Target[], flow: BoundaryFlow): void {
    const far = this.#refresh(this.#far), { curve } = this.#shape;
    for (let n = 0; n < targets.length; n++) {
      const target = targets[n];
      // Between two points of one rigid motion the kernel is a constant: zero, for those at rest.
      if (!curve || target.isMarker || target.motion !== curve.motion) this.#reach(target, far);
      else if (curve.motion) this.#ask(far, target);
    }
    this.#serve((rule) => rule.addConvection(flow));
  }

  /** Hands out the rules that a target in the water asks for. */
  visit(target: Target, take: RuleTaker): void {
    this.#reach(target, this.#refresh(this.#far));
    this.#serve((rule) => take(rule, this.#far.lengthSquared));
  }

  /** Asks for the rules that the target's distance needs. */
  #reach(target: Target, far: Rule): void {
    const dx = target.x - far.x, dz = target.z - far.z;
    if (dx * dx + dz * dz > FAR * FAR * far.lengthSquared) return this.#ask(far, target);
    const own = this.#shape.placeOf(target.node) ?? this.#endUnder(target);
    if (own === undefined) this.#approach(this.#whole, target);
    else this.#ask(this.#refresh(this.#ownRule(own)), target);
  }

  #ask(rule: Rule, target: Target): void {
    if (rule.waiting === 0) {
      const asked = this.#asked;
      let k = asked.length;
      for (; k > 0 && asked[k - 1].span.from > rule.span.from; k--) asked[k] = asked[k - 1];
      asked[k] = rule;
    }
    rule.targets[rule.waiting++] = target;
  }

  #serve(sum: (rule: Rule) => void): void {
    for (let rule = this.#asked.pop(); rule; rule = this.#asked.pop()) {
      sum(rule);
      rule.waiting = 0;
    }
  }

  /** The end of the element that a waterline's marker lies on, if it does. */
  #endUnder({ isMarker, x, z }: Target): 0 | 1 | undefined {
    // Crowded twice over, the points at a corner would be lost in round-off.
    if (!isMarker || this.#shape.corner) return undefined;
    const far = this.#far, end = (x - far.x) * far.dx + (z - far.z) * far.dz > 0 ? 1 : 0;
    const gap = (far.x + (end - 0.5) * far.dx - x) ** 2 + (far.z + (end - 0.5) * far.dz - z) ** 2;
    return gap < ON_END * ON_END * far.lengthSquared ? end : undefined;
  }

  #rule({ from, to }: { from: number; to: number }, count: number): Rule {
    const points = gauss(count).map(({ place, weight }) => ({
      place: from + place * (to - from),
      weight: weight * (to - from),
    }));
    return new Rule(this.#shape, { from, to, points });
  }

  #ownRule(own: number): Rule {
    for (const known of this.#own) if (known.own === own) return known.rule;
    const points = [-own, 1 - own].filter((side) => side !== 0).flatMap((side) =>
      gauss(OWN_POINTS).map(({ place, weight }) => ({
        place: own + side * place ** 3,
        weight: 3 * place * place * weight * Math.abs(side),
      }))
    );
    const rule = new Rule(this.#shape, { from: 0, to: 1, points });
    this.#own.push({ own, rule });
    return rule;
  }

  #approach(rule: Rule, target: Target): void {
    const { from, to } = this.#refresh(rule).span, dx = target.x - rule.x, dz = target.z - rule.z;
    const isLeast = to - from <= 2 ** -MOST_HALVINGS ||
      rule.lengthSquared * this.#perSquare < SHORTEST * SHORTEST;
    if (isLeast || dx * dx + dz * dz > NEAR * NEAR * rule.lengthSquared) {
      return this.#ask(rule, target);
    }
    const middle = (from + to) / 2, { near } = this.#shape.points;
    rule.halves ??= [
      this.#rule({ from, to: middle }, near),
      this.#rule({ from: middle, to }, near),
    ];
    this.#approach(rule.halves[0], target);
    this.#approach(rule.halves[1], target);
  }

  #refresh(rule: Rule): Rule {
    if (rule.version !== this.#version) rule.locate();
    rule.version = this.#version;
    return rule;
  }
}
