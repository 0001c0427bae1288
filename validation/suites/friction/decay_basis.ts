import { response } from "../../templates/response.ts";

/** Of water at 20 °C, m²/s. */
export const VISCOSITY: number = 1e-6;

/** How a rate of decay is held to theory. */
export const decayCheck: ReturnType<typeof response> = response({
  relative: 0.03,
  reason: "The theory leaves out terms of about 1 %, in the square of the layers' thickness. " +
    "Water's viscosity changes the rate by 1 % for each degree.",
});
