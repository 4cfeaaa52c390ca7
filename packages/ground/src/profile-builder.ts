import type { Surface } from './boundary.ts';
import type { BelowSeaLevel } from './terrain-model.ts';
import type { GroundSample, TerrainProfile } from './terrain.ts';

/** A point this close to the line between its neighbours is dropped. This allows for rounding, and smooths nothing. */
const COLLINEAR_M = 1e-6;

export const SEA: GroundSample = { heightM: 0, surface: 'sea' };

/** What a wave meets over ground of this height. */
export function surfaceOver(groundM: number, belowSeaLevel: BelowSeaLevel): GroundSample {
  return groundM <= 0 && belowSeaLevel === 'sea' ? SEA : { heightM: groundM, surface: 'land' };
}

/** Turns the ground's heights, in order of range, into a profile: it floods the sea, marks coasts and merges lines. */
export class ProfileBuilder {
  private readonly rangesM: number[] = [];
  private readonly heightsM: number[] = [];
  private readonly surfaces: Surface[] = [];
  /** The last height given, before flooding. It is null over open sea. */
  private groundM: number | null = null;

  constructor(private readonly belowSeaLevel: BelowSeaLevel) {}

  /** Adds the ground at a range beyond the last. Null is open sea of unknown depth. */
  add(rangeM: number, groundM: number | null): void {
    const { heightM, surface } = groundM === null ? SEA : surfaceOver(groundM, this.belowSeaLevel);
    const last = this.rangesM.length - 1;
    if (last >= 0 && surface !== this.surfaces[last]) this.markCoast(rangeM, groundM, surface);
    this.push(rangeM, heightM, surface);
    this.groundM = groundM;
  }

  finish(): TerrainProfile {
    const { rangesM, heightsM, surfaces } = this;
    return { rangesM: Float64Array.from(rangesM), heightsM: Float64Array.from(heightsM), surfaces };
  }

  /** Adds the coast between the last point and this one, where the ground passes through 0 m. */
  private markCoast(rangeM: number, groundM: number | null, surface: Surface): void {
    const last = this.rangesM.length - 1;
    const [fromM, toM] = [this.groundM ?? 0, groundM ?? 0];
    const fraction = fromM === toM ? 0 : fromM / (fromM - toM);
    const coastM = this.rangesM[last]! + fraction * (rangeM - this.rangesM[last]!);
    if (coastM <= this.rangesM[last]!) this.surfaces[last] = surface;
    else if (fraction < 1 && coastM < rangeM) this.push(coastM, 0, surface);
  }

  private push(rangeM: number, heightM: number, surface: Surface): void {
    const { rangesM, heightsM, surfaces } = this;
    let next = rangesM.length;
    if (next >= 2 && surfaces[next - 1] === surfaces[next - 2]) {
      const fraction = (rangesM[next - 1]! - rangesM[next - 2]!) / (rangeM - rangesM[next - 2]!);
      const onLineM = heightsM[next - 2]! + fraction * (heightM - heightsM[next - 2]!);
      if (Math.abs(heightsM[next - 1]! - onLineM) < COLLINEAR_M) next--;
    }
    rangesM[next] = rangeM;
    heightsM[next] = heightM;
    surfaces[next] = surface;
  }
}
