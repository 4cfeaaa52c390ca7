/*
 * The coordinates of the angle grid: range, and the angle at which a ray would leave the antenna to reach a point.
 *
 * The rays are those of a reference air whose index is m₀·exp(g·(height − antenna)). That is empty space over an earth
 * of radius 1/g, flattened, so its rays are straight lines there and everything has a closed form. A ray launched at θ₀
 * has the angle θ₀ + g·range.
 */

/** The formulas divide by the gradient, so this stands in for a gradient of 0. They are still accurate to rounding. */
const LEAST_GRADIENT_PER_M = 1e-15;

export class RayCoordinates {
  readonly gradientPerM: number;
  /** Many rays are asked about at each range, so the sine and versine of the last one's g·range are kept. */
  private lastRangeM = NaN;
  private sine = NaN;
  private versine = NaN;

  /** @param antennaIndex The index m₀ at the antenna. */
  constructor(
    readonly antennaM: number,
    readonly antennaIndex: number,
    gradientPerM: number,
  ) {
    this.gradientPerM = Math.abs(gradientPerM) < LEAST_GRADIENT_PER_M ? LEAST_GRADIENT_PER_M : gradientPerM;
  }

  /** The reference air's M. */
  mUnitsAt(heightM: number): number {
    return 1e6 * (this.antennaIndex * Math.exp(this.gradientPerM * (heightM - this.antennaM)) - 1);
  }

  slopeOf(launchRad: number, rangeM: number): number {
    return Math.tan(launchRad + this.gradientPerM * rangeM);
  }

  /** Writes the heights at a range of the rays whose launch angles have these tangents. */
  writeHeightsM(heightsM: Float64Array, launchTangents: Float64Array, rangeM: number): void {
    this.turnTo(rangeM);
    const { antennaM, sine, versine } = this;
    const radiusM = 1 / this.gradientPerM;
    for (let ray = 0; ray < heightsM.length; ray++)
      heightsM[ray] = antennaM - radiusM * quickLog1p(-versine - launchTangents[ray]! * sine);
  }

  heightM(launchRad: number, rangeM: number): number {
    this.turnTo(rangeM);
    return this.antennaM - Math.log1p(-this.versine - Math.tan(launchRad) * this.sine) / this.gradientPerM;
  }

  /** How far apart the rays are at a range, in height for each radian of launch. */
  metresPerRad(launchRad: number, rangeM: number): number {
    const turnRad = this.gradientPerM * rangeM;
    return Math.sin(turnRad) / (this.gradientPerM * Math.cos(launchRad) * Math.cos(launchRad + turnRad));
  }

  /** The rays that reach some heights at a range: their launch angles, and their optical paths ∫m·ds. */
  raysTo(rangeM: number, heightsM: Float64Array): { launchesRad: Float64Array; opticalPathsM: Float64Array } {
    this.turnTo(rangeM);
    const { antennaM, antennaIndex, gradientPerM, sine, versine } = this;
    const [launchesRad, opticalPathsM] = [new Float64Array(heightsM.length), new Float64Array(heightsM.length)];
    for (let ray = 0; ray < heightsM.length; ray++) {
      const growth = Math.expm1(gradientPerM * (heightsM[ray]! - antennaM));
      const acrossM = ((1 + growth) * sine) / gradientPerM;
      const upM = (growth - (1 + growth) * versine) / gradientPerM;
      launchesRad[ray] = Math.atan(upM / acrossM);
      opticalPathsM[ray] = antennaIndex * Math.sqrt(acrossM * acrossM + upM * upM);
    }
    return { launchesRad, opticalPathsM };
  }

  launchRadTo(rangeM: number, heightM: number): number {
    return this.raysTo(rangeM, Float64Array.of(heightM)).launchesRad[0]!;
  }

  /**
   * How far a wave drifts across the rays between two ranges, in radians for each metre of its offset. It goes as
   * 1/from − 1/to. A `fromM` of 0 stands for the antenna's pattern, which is the field infinitely far away.
   */
  driftPerM(launchRad: number, fromM: number, toM: number): number {
    const { gradientPerM } = this;
    const cotangents = (fromM > 0 ? 1 / Math.tan(gradientPerM * fromM) : 0) - 1 / Math.tan(gradientPerM * toM);
    return (Math.cos(launchRad) * gradientPerM * cotangents) / this.antennaIndex;
  }

  private turnTo(rangeM: number): void {
    if (rangeM === this.lastRangeM) return;
    this.lastRangeM = rangeM;
    this.sine = Math.sin(this.gradientPerM * rangeM);
    this.versine = 2 * Math.sin((this.gradientPerM * rangeM) / 2) ** 2;
  }
}

/** `Math.log1p`, but by its series for the small values that nearly all rays have. That is right to one part in 10¹³. */
function quickLog1p(x: number): number {
  if (Math.abs(x) > 0.008) return Math.log1p(x);
  return x * (1 - x * (1 / 2 - x * (1 / 3 - x * (1 / 4 - x * (1 / 5 - x * (1 / 6))))));
}
