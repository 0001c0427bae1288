import type { CheckResult, Results, SuiteResult } from "../../validation/results/results.ts";
import { escapeMarkup } from "../page/html.ts";
import { findingText, KIND_WORDS, ownerOf, problemsOf, verdictWords } from "./wording.ts";
import { slug } from "../page/slug.ts";

interface TestCase {
  name: string;
  /** Absent for a pass. */
  element?: "failure" | "error" | "skipped";
  message: string;
  details?: string;
}

/** XML 1.0 cannot hold most control characters, even escaped. */
function xml(text: string): string {
  return escapeMarkup(text.toWellFormed().replace(/(?![\t\n\r])[\p{Cc}\ufffe\uffff]/gu, "\ufffd"));
}

function checkCase(check: CheckResult): TestCase {
  const [element, prefix] = ({
    "pass": [undefined, ""],
    "fail": ["failure", ""],
    "known-miss": ["skipped", "KNOWN MISS. "],
    "not-run": ["skipped", "Not run. "],
    "not-applicable": ["skipped", "Not applicable. "],
  } as const)[check.status];
  const details = `${check.reason}\n${KIND_WORDS[check.kind]}: ${check.source}`;
  return { name: check.name, element, message: prefix + findingText(check), details };
}

function suiteCases(suite: SuiteResult, { shard }: Results): TestCase[] {
  const cases = problemsOf(suite).map((message, i): TestCase => {
    return { name: `Problem ${i + 1}`, element: "error", message };
  }).concat(suite.checks.map(checkCase));
  if (cases.length > 0) return cases;
  const name = "The suite";
  if (suite.status !== "unfinished") return [{ name, element: "skipped", message: "Not run." }];
  // An interrupted validation must not look green on a CI server.
  return shard
    ? [{ name, element: "skipped", message: "Judged when the shards are merged." }]
    : [{ name, element: "error", message: "Validation stopped before this suite had finished." }];
}

function counts(cases: TestCase[]): string {
  const count = (wanted: string): number => cases.filter((one) => one.element === wanted).length;
  return `tests="${cases.length}" failures="${count("failure")}" errors="${count("error")}" ` +
    `skipped="${count("skipped")}"`;
}

function suiteLines(
  name: string,
  { cases, seconds, owner }: { cases: TestCase[]; seconds: number; owner: string },
): string[] {
  return [
    `  <testsuite name="${xml(name)}" ${counts(cases)} time="${seconds.toFixed(3)}">`,
    ...cases.flatMap(({ element, message, details = "", ...test }) => [
      `    <testcase classname="${slug(owner)}.${xml(name)}" name="${xml(test.name)}" time="0">`,
      ...(element ? [`      <${element} message="${xml(message)}"/>`] : []),
      `      <system-out>${xml(`${message}\n${details}`.trim())}</system-out>`,
      "    </testcase>",
    ]),
    "  </testsuite>",
  ];
}

/** The results for a CI server, one test to a check. A known miss is skipped, with its cause. */
export function renderJunit(results: Results): string {
  const suites = results.suites.map((suite) => ({
    name: suite.name,
    cases: suiteCases(suite, results),
    seconds: suite.runs.reduce((sum, run) => sum + (run.timing?.seconds ?? 0), 0),
  }));
  const all = (): TestCase[] => suites.flatMap(({ cases }) => cases);
  if (results.verdict === "fail" && all().every(({ element }) => element === "skipped")) {
    const message = verdictWords(results).detail;
    suites.push({
      name: "all",
      cases: [{ name: "Verdict", element: "error", message }],
      seconds: 0,
    });
  }
  const owner = ownerOf(results.provenance), name = xml(results.solver ?? owner);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="${name}" ${counts(all())} time="${results.timing.seconds.toFixed(3)}">`,
    ...suites.flatMap((suite) => suiteLines(suite.name, { ...suite, owner })),
    "</testsuites>\n",
  ].join("\n");
}
