// deno-fmt-ignore-file: the formatter would put white space into the markup.
import type { Claim } from "../../validation/checks/check.ts";
import type { CheckStatus, Results, SuiteResult } from "../../validation/results/results.ts";
import { type Html, html } from "../page/html.ts";
import { renderTable } from "../page/table.ts";
import { badge, suiteLink } from "./verification_parts.ts";
import { measuredText, quantity, targetText } from "./wording.ts";

/** A check or a shown value that answers a claim. Only a check has a status. */
interface Answer {
  claim: Claim;
  suite: SuiteResult;
  name: string;
  figure: string;
  remark?: string;
  status?: CheckStatus;
}

/** A claim of the paper with all that answers it. Its status is the worst of its checks. */
export interface AnsweredClaim {
  answers: Answer[];
  status?: CheckStatus;
}

const WORST_FIRST: CheckStatus[] = ["fail", "known-miss", "pass", "not-run", "not-applicable"];

/** The claims that the suites answer, in the paper's order. */
export function collectClaims({ suites }: Results): AnsweredClaim[] {
  const answers = suites.flatMap((suite): Answer[] => [
    ...suite.checks.flatMap(({ claim, ...check }) => {
      if (claim === undefined) return [];
      const [figure, remark] = check.measured === null
        ? ["", check.message]
        : [measuredText(check), `target ${targetText(check)}`];
      return [{ claim, suite, name: check.name, figure, remark, status: check.status }];
    }),
    ...[...suite.values, ...suite.timing.values].flatMap(({ claim, name, measured, unit }) =>
      claim ? [{ claim, suite, name, figure: quantity(measured, unit) }] : []
    ),
  ]).sort((a, b) => a.claim.section.localeCompare(b.claim.section, "en", { numeric: true }));
  const groups = Map.groupBy(answers, ({ claim }) => `${claim.section} ${claim.statement}`);
  return [...groups.values()].map((answers) => ({
    answers,
    status: WORST_FIRST.find((status) => answers.some((answer) => answer.status === status)),
  }));
}

/** Each claim against our result, linked to its suites in `page`. */
export function renderClaims(claims: AnsweredClaim[], page: string): Html {
  const columns = [
    { heading: "Section" },
    { heading: "The paper's claim", bare: true },
    { heading: "Our result", bare: true },
    { heading: "Our check", bare: true },
  ];
  const rows = claims.map(({ answers, status }) => {
    const { section, statement } = answers[0].claim;
    const figures = [...new Set(answers.flatMap(({ claim }) => claim.paper ?? []))];
    const suites = [...new Set(answers.map(({ suite }) => suite))];
    const inPart = answers.some((answer) => answer.status === "not-run");
    const items = answers.map(({ name, figure, remark }) =>
      html`<li>${name}${figure && html`: <b>${figure}</b>`} ${remark && html`<span class="muted">(${remark})</span>`}</li>`
    );
    return [
      section,
      html`${statement}${figures.length > 0 && html`<small>The paper gives ${figures.join("; ")}</small>`}`,
      html`<ul class="answers">${items}</ul>${suites.map((suite) => html`<small>${suiteLink(suite, page)}</small>`)}`,
      status
        ? [badge(status), status !== "not-run" && inPart && html`<small>in part not run</small>`]
        : html`<span class="badge idle">shown, not judged</span>`,
    ];
  });
  return renderTable(columns, { rows, cards: true });
}
