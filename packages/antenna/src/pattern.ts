import type { Complex } from '@anaprop/core';

/** An antenna's pattern in elevation. The host points it. */
export interface AntennaPattern {
  /**
   * The far field, as a voltage and not a power, at an angle above the antenna's axis, anywhere from −π to π.
   * Its magnitude is 1 at the pattern's peak. Time goes as exp(−iωt).
   */
  amplitude(offsetRad: number): Complex;
}
