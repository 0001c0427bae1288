/** Frames as VTK's XML image data, and the collection file that ParaView opens them by. */
import type { FrameWriter } from "../../cases/frame/feature_run.ts";
import type { Settings } from "../../cases/planning/design.ts";
import type { FieldFrame } from "../../cases/records/lattice.ts";

/** VTK's flag for a point that is not drawn. */
const HIDDEN_POINT: number = 2;
const PROLOGUE: string = '<?xml version="1.0"?>\n';

/** A file for each frame, and a collection of them. */
export const VTK: FrameWriter = {
  file: "fields.pvd",
  format: formatFrame,
  apart: {
    fileName: (index) => `fields_${String(index).padStart(5, "0")}.vti`,
    entry: (file, time) => `<DataSet timestep="${formatTime(time)}" part="0" file="${file}"/>\n`,
  },
  head: `${PROLOGUE}<VTKFile type="Collection" version="1.0">\n<Collection>\n`,
  foot: "</Collection>\n</VTKFile>\n",
};

/** Without the round-off of steps times their length. */
function formatTime(time: number): number {
  return Number(time.toPrecision(12));
}

/** VTK's binary form: the number of bytes, then the bytes. */
function dataArray(
  name: string,
  { values, components = 1 }: { values: Float32Array | Uint8Array; components?: number },
): string {
  const bytes = new Uint8Array(4 + values.byteLength);
  new DataView(bytes.buffer).setUint32(0, values.byteLength, true);
  bytes.set(new Uint8Array(values.buffer), 4);
  return `<DataArray type="${values instanceof Uint8Array ? "UInt8" : "Float32"}" Name="${name}" ` +
    `NumberOfComponents="${components}" format="binary">${bytes.toBase64()}</DataArray>\n`;
}

/** One frame, in the plane y = 0 with z up. */
function formatFrame(
  frame: FieldFrame,
  { physics: { density, gravity } }: Settings,
): string {
  const { x, z, medium, pressure } = frame, extent = `0 ${x.length - 1} 0 0 0 ${z.length - 1}`;
  const [dx, dz] = [x, z].map((axis) => (axis.at(-1)! - axis[0]) / (axis.length - 1) || 1);
  const vectors = (name: string, [along, up]: Float64Array[]): string => {
    const values = new Float32Array(3 * along.length);
    for (let k = 0; k < along.length; k++) {
      values[3 * k] = along[k];
      values[3 * k + 2] = up[k];
    }
    return dataArray(name, { values, components: 3 });
  };
  const wet = new Uint8Array(medium.map((one) => one === "water" ? 1 : 0));
  const dynamic = pressure.map((total, k) =>
    wet[k] && total + density * gravity * z[Math.floor(k / x.length)]
  );
  return [
    PROLOGUE,
    '<VTKFile type="ImageData" version="1.0" byte_order="LittleEndian" header_type="UInt32">\n',
    `<ImageData WholeExtent="${extent}" Origin="${x[0]} 0 ${z[0]}" Spacing="${dx} ${dx} ${dz}">\n`,
    '<FieldData><DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">',
    `${formatTime(frame.time)}</DataArray></FieldData>\n`,
    `<Piece Extent="${extent}">\n<PointData Scalars="dynamic_pressure" Vectors="velocity">\n`,
    dataArray("pressure", { values: new Float32Array(pressure) }),
    dataArray("dynamic_pressure", { values: new Float32Array(dynamic) }),
    vectors("velocity", [frame.u, frame.w]),
    vectors("local_acceleration", [frame.ut, frame.wt]),
    vectors("particle_acceleration", [frame.ax, frame.az]),
    dataArray("wet", { values: wet }),
    dataArray("solid", { values: new Uint8Array(medium.map((one) => one === "solid" ? 1 : 0)) }),
    dataArray("vtkGhostType", { values: wet.map((isWet) => isWet ? 0 : HIDDEN_POINT) }),
    "</PointData>\n</Piece>\n</ImageData>\n</VTKFile>\n",
  ].join("");
}
