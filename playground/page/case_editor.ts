import { InputError } from "../../analysis/input_error.ts";
import { decodeText } from "../../analysis/tables/decode_text.ts";
import { hasPaddle } from "../../features/paddle/paddle_keys.ts";
import { formatPath, type Path } from "../../cases/case_problem.ts";
import { parseJson } from "../../simulation/reading/parse_json.ts";
import { isObject, respellCase } from "../../simulation/reading/respell_case.ts";
import { formatJson } from "../../reports/page/format_json.ts";
import { html } from "../../reports/page/html.ts";
import { CASE_FILE, type Files, type PageData } from "../messages.ts";
import { renderForm } from "./case_form.ts";
import { fill, part } from "./dom.ts";
import { type Kind, parseEntry, setValue } from "./form_entries.ts";
import { type Scale, startingValue } from "./starting_values.ts";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | HTMLButtonElement;

const UTF8: TextEncoder = new TextEncoder();

/** The case as the form can show it. A key that the form would lose keeps it from being shown. */
function formValue(text: string): Record<string, unknown> | undefined {
  try {
    const { value, problems } = respellCase(parseJson(text, CASE_FILE));
    return problems.length === 0 && isObject(value) ? value : undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

/** The examples, the form and the JSON. The JSON's text is the case; the form rewrites it. */
export class CaseEditor {
  /** Of the last case that ran. */
  scale?: Scale;
  readonly #text: HTMLTextAreaElement = part("json");
  readonly #form: HTMLElement = part("form");
  readonly #examples: PageData["examples"];
  readonly #tables: Files;
  readonly #onChange: () => void;
  /** The text that `files` last gave. */
  #handedOver?: string;

  constructor({ examples, tables }: PageData, onChange: () => void) {
    this.#onChange = onChange;
    this.#tables = new Map(Object.entries(tables).map(([name, text]) => [name, UTF8.encode(text)]));
    this.#examples = examples;
    const example = part<HTMLSelectElement>("example"), picker = part<HTMLInputElement>("open");
    example.onchange = (): void => this.#load(examples[example.selectedIndex].text);
    picker.onchange = (): Promise<void> => this.#open(picker);
    this.#form.onchange = ({ target }): void => this.#enter(target as Control);
    this.#form.onclick = ({ target }): void => {
      if (target instanceof HTMLButtonElement) this.#enter(target);
    };
    this.#text.onblur = (): void => {
      if (this.#text.value !== this.#handedOver) this.#load(this.#text.value);
    };
    part("apply").onclick = (): void => this.#load(this.#text.value);
    this.#text.onkeydown = ({ key, ctrlKey, metaKey }): void => {
      if (key === "Enter" && (ctrlKey || metaKey)) this.#load(this.#text.value);
    };
    this.#text.value = examples[example.selectedIndex].text;
    this.#showForm();
  }

  /** The case as it is now written, and the tables that it may name. */
  files(): Files {
    this.#handedOver = this.#text.value;
    // A changed example is the visitor's own, so that choosing it again brings it back.
    const index = this.#examples.findIndex(({ text }) => text === this.#handedOver);
    part<HTMLSelectElement>("example").selectedIndex = index < 0 ? this.#examples.length : index;
    return new Map([...this.#tables, [CASE_FILE, UTF8.encode(this.#text.value)]]);
  }

  /** Shows what the checks said, and marks the fields that they name. */
  showProblem(message?: string): void {
    fill(part("problem"), message && html`<pre class="banner fail">${message}</pre>`);
    for (const control of this.#form.querySelectorAll<Control>("[name]")) {
      const isNamed = [" ", "["].some((next) => message?.includes(`\n  ${control.name}${next}`));
      control.ariaInvalid = isNamed && !(control instanceof HTMLButtonElement) ? "true" : null;
    }
  }

  #load(text: string): void {
    this.#text.value = text;
    this.#showForm();
    this.#onChange();
  }

  async #open(picker: HTMLInputElement): Promise<void> {
    let text = this.#text.value;
    for (const file of Array.from(picker.files!)) {
      const bytes = new Uint8Array(await file.arrayBuffer());
      if (/\.jsonc?$/i.test(file.name)) text = decodeText(bytes);
      else this.#tables.set(file.name, bytes);
    }
    picker.value = "";
    this.#load(text);
  }

  #enter(control: Control): void {
    const input = formValue(this.#text.value)!, { scale } = this;
    const kind = control.dataset.kind as Kind | "add" | "remove";
    const path: Path = JSON.parse(control.dataset.path!);
    const at = (parent: unknown, key: string | number): unknown => Object(parent)[key];
    const old = path.reduce(at, input);
    let value: unknown;
    if (kind === "add") {
      value = path.at(-1) === "bodies" ? { type: "rectangle" } : {};
      path.push(Array.isArray(old) ? old.length : 0);
    } else if (kind !== "remove") value = parseEntry(control.value, kind);
    if (isObject(value) && scale) value = startingValue(value.type as string, { path, scale });
    if (path.at(-2) === "bodies" && isObject(value) && isObject(old)) {
      value = { ...value, name: old.name, motion: old.motion }; // A body of another shape.
    }
    setValue(input, { path, value });
    if (kind === "choice" && path[0] === "waves" && hasPaddle(input)) {
      setValue(input, { path: ["zones", "generation"], value: undefined }); // The paddle takes its place.
    }
    this.#text.value = `${formatJson(input)}\n`;
    // Typing leaves the form in place, or the click that ended it would be lost.
    if (["choice", "add", "remove"].includes(kind)) {
      this.#showForm({ keepOpen: true });
      part(kind === "remove" ? `add:${formatPath(path.slice(0, -1))}` : control.id).focus();
    }
    this.#onChange();
  }

  #showForm({ keepOpen = false }: { keepOpen?: boolean } = {}): void {
    const input = formValue(this.#text.value);
    const open = keepOpen ? Array.from(this.#form.querySelectorAll("[open]"), ({ id }) => id) : [];
    fill(this.#form, null); // What was typed into the old form goes with it.
    fill(this.#form, input ? renderForm(input) : "The form cannot show this case. Mend its JSON.");
    for (const id of open) part(id)?.setAttribute("open", "");
  }
}
