/** What a check needs is not there. The check is shown as not run, with this message as reason. */
export class NotRunError extends Error {
  override readonly name: string = "NotRunError";
}

/** A check asked another solver for something that belongs to our own scheme. */
export class NotApplicableError extends Error {
  override readonly name: string = "NotApplicableError";

  constructor() {
    super("It concerns the numerical scheme of Clapotis.");
  }
}
