/* Fades a surface reading's difference from the air out with height, gently enough that it makes no duct. */
import { unionOf } from './column.ts';

/** How much of a layer's rise in M the ramp may cancel. All of it would leave the layer on the edge of trapping. */
const USABLE_RISE = 0.75;
const DEEPENING = 1.1;
const DEEPEST_M = 50_000;

/** The air that a ramp is added to. */
export interface Background {
  /** The heights between which N is linear. */
  readonly levelsM: Float64Array;
  /** N at some places, and the part of the ramp that is added at each. */
  readonly columns: readonly { readonly fade: number; nUnitsAt(heightM: number): number }[];
  readonly earthRadiusM: number;
}

interface Layer {
  readonly thicknessM: number;
  /** The most by which the added N may fall across the layer. */
  readonly roomNUnits: number;
}

/**
 * The share of an excess of N to add at each height: 1 at the bottom, and falling in a straight line to 0.
 * A fall in N lowers the gradient of M, so the line is flatter wherever it would bring a layer near to trapping,
 * and is made deeper if it then cannot reach 0.
 */
export function ductFreeRamp(
  { bottomM, depthM, excessNUnits }: { bottomM: number; depthM: number; excessNUnits: number },
  background: Background,
): { heightsM: Float64Array; shares: Float64Array } {
  const topM = bottomM + depthM;
  if (excessNUnits <= 0) return { heightsM: Float64Array.of(bottomM, topM), shares: Float64Array.of(1, 0) };

  const inside = background.levelsM.filter((heightM) => heightM > bottomM && heightM < topM);
  const heightsM = unionOf([bottomM, topM], inside);
  const layers = layersOf(heightsM, background);
  if (sum(layers.map((layer) => layer.roomNUnits)) < excessNUnits && depthM < DEEPEST_M) {
    return ductFreeRamp({ bottomM, depthM: Math.ceil(depthM * DEEPENING), excessNUnits }, background);
  }

  const falls = spread(excessNUnits, layers);
  const shares = new Float64Array(heightsM.length);
  const total = sum(falls);
  for (let layer = falls.length - 1; layer >= 0; layer--) shares[layer] = shares[layer + 1]! + falls[layer]! / total;
  return { heightsM, shares };
}

function layersOf(heightsM: Float64Array, { columns, earthRadiusM }: Background): Layer[] {
  const profiles = columns.map((column) => heightsM.map((heightM) => column.nUnitsAt(heightM)));
  return Array.from(heightsM.subarray(1), (topM, layer) => {
    const thicknessM = topM - heightsM[layer]!;
    const risesMUnits = profiles.map((nUnits, column) => {
      const riseMUnits = nUnits[layer + 1]! - nUnits[layer]! + (1e6 * thicknessM) / earthRadiusM;
      return Math.max(riseMUnits, 0) / columns[column]!.fade;
    });
    return { thicknessM, roomNUnits: USABLE_RISE * Math.min(...risesMUnits) };
  });
}

/** Shares a fall among the layers at one rate per metre, except that none takes more than its room. */
function spread(fallNUnits: number, layers: readonly Layer[]): number[] {
  const tightestFirst = layers.toSorted((a, b) => a.roomNUnits / a.thicknessM - b.roomNUnits / b.thicknessM);
  let leftNUnits = fallNUnits;
  let leftM = sum(layers.map((layer) => layer.thicknessM));
  let ratePerM = 0;
  for (const { thicknessM, roomNUnits } of tightestFirst) {
    ratePerM = leftNUnits / leftM;
    if (ratePerM * thicknessM <= roomNUnits) break;
    leftNUnits -= roomNUnits;
    leftM -= thicknessM;
  }
  return layers.map(({ thicknessM, roomNUnits }) => Math.min(ratePerM * thicknessM, roomNUnits));
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
