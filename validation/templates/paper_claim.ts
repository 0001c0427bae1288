import type { PaperFigure } from "../../references/published.ts";
import type { Claim } from "../checks/suite.ts";

/** The claim that a number stated by the paper makes. */
export function paperClaim(figure: PaperFigure<number | readonly [number, number]>): Claim {
  const { section, statement, value, unit } = figure;
  const brief = (number: number): string =>
    Math.abs(number) < 0.01 ? number.toExponential() : String(number);
  return { section, statement, paper: `${[value].flat().map(brief).join(" to ")} ${unit}`.trim() };
}
