/** The source of the tables that the suites of structures are held to. */
export const INDEPENDENT: string =
  "A table made for this project by a separate program, which shares no code with it";
