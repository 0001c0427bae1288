/** What people write, by the name that the case file has for the same thing. */
const SYNONYMS: Record<string, string[]> = {
  name: ["title", "label", "id", "description"],
  tank: ["flume", "domain", "basin", "geometry"],
  length: ["l", "width", "breadth", "beam", "b", "size"],
  depth: ["h", "d", "waterdepth", "height"],
  bed: ["bathymetry", "bottom", "seabed", "floor", "slope"],
  gravity: ["g"],
  density: ["rho"],
  initial: ["init", "initialcondition", "initialstate"],
  waves: ["wavemaker", "incident", "sea", "spectrum"],
  type: ["kind", "shape"],
  height: ["h", "amplitude", "a", "waveheight", "significantheight", "hs"],
  period: ["t", "waveperiod", "frequency", "f", "omega", "peakperiod", "tp"],
  wavelength: ["l", "lambda", "length", "wavenumber", "k"],
  significantHeight: ["hm0", "h", "height", "hsig", "significantwaveheight"],
  peakPeriod: ["t", "period", "fp", "peakfrequency"],
  gamma: ["peakenhancement"],
  file: ["path", "filename"],
  elevation: ["eta"],
  generation: ["inlet", "left", "wavemaker"],
  absorption: ["beach", "outlet", "right", "damping", "sponge"],
  bodies: ["body", "structures", "objects", "obstacles"],
  x: ["centre", "center", "position", "x0"],
  z: ["y", "depth", "submergence", "z0"],
  diameter: ["radius", "r", "d"],
  draft: ["draught", "depth", "d", "height"],
  cornerRadius: ["radius", "r", "bilgeradius"],
  motion: ["dof", "dofs", "freedom", "moving", "floating"],
  free: ["floating"],
  sway: ["surge", "x"],
  heave: ["z", "y"],
  roll: ["pitch", "rotation"],
  mass: ["m", "weight"],
  inertia: ["i", "momentofinertia", "radiusofgyration"],
  centreOfGravity: ["cog", "cg", "g", "centreofmass", "centerofmass"],
  springs: ["stiffness"],
  dampers: ["damping", "pto"],
  offset: ["displacement", "initial"],
  moorings: ["lines", "mooringlines", "tethers", "cables"],
  stiffness: ["k", "ea"],
  points: ["vertices", "coordinates"],
  fields: ["vtk", "lattice", "flow", "kinematics"],
  every: ["dt", "interval", "step"],
  gauges: ["wavegauges", "waveprobes", "gages", "sensors"],
  duration: ["time", "endtime", "tmax"],
  seconds: ["time", "s"],
  periods: ["cycles", "waves"],
  pointsPerWavelength: ["dx", "nx", "resolution", "ppw"],
  stepsPerPeriod: ["dt", "timestep", "cfl"],
  regular: ["stokes", "airy", "linear", "fenton", "streamfunction", "cnoidal", "monochromatic"],
  jonswap: ["irregular", "random", "spectrum"],
  record: ["file", "timeseries", "measured"],
  solitary: ["soliton"],
  circle: ["cylinder"],
  rectangle: ["box", "barge"],
  outline: ["polygon", "ellipse", "curve"],
};

/** Names whose value differs from that of the name suggested for them. */
const CONVERSIONS: Record<string, string> = {
  "radius→diameter": "twice the radius",
  "r→diameter": "twice the radius",
  "amplitude→height": "crest to trough; for a solitary wave, the crest",
  "frequency→period": "1 / frequency",
  "omega→period": "2π / omega",
  "wavenumber→wavelength": "2π / wavenumber",
  "radiusofgyration→inertia": "the mass times its square",
  "ea→stiffness": "EA / length",
  "depth→z": "negative under water",
  "submergence→z": "negative under water",
  "dx→pointsPerWavelength": "wavelength / dx",
  "dt→stepsPerPeriod": "period / dt",
  "timestep→stepsPerPeriod": "period / time step",
  "cfl→stepsPerPeriod": "pointsPerWavelength / CFL",
};

/** Edits that turn one word into another, a swap of neighbours counting as one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1], [i]];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** "Did you mean …?" for the one of `known` that `given` means or resembles, if any does. */
export function suggestName(given: string, known: string[]): string | undefined {
  const word = given.slice(0, 40).toLowerCase().replace(/[\s_-]/g, "");
  const distance = (name: string): number => editDistance(word, name.toLowerCase());
  const nearest = known.toSorted((a, b) => distance(a) - distance(b))[0];
  const name = known.find((name) => SYNONYMS[name]?.includes(word)) ??
    (distance(nearest) <= Math.floor(word.length / 3) ? nearest : undefined) ??
    known.find((name) => word.length > 2 && name.toLowerCase().startsWith(word));
  if (name === undefined) return undefined;
  const conversion = CONVERSIONS[`${word}→${name}`];
  return `Did you mean "${name}"${conversion ? ` (${conversion})` : ""}?`;
}
