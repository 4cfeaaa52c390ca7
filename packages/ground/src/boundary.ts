import type { Complex } from '@anaprop/core';

export type Polarization = 'horizontal' | 'vertical';
export type Surface = 'sea' | 'land';

/** A plane wave meeting the ground. */
export interface Incidence {
  readonly surface: Surface;
  /** From the surface, above 0 and up to π/2. */
  readonly grazingRad: number;
  readonly frequencyHz: number;
  readonly polarization: Polarization;
}

/** Describes the ground, and knows nothing of the solver. */
export interface BoundaryModel {
  /**
   * The reflection coefficient Γ, with |Γ| ≤ 1 and time as exp(−iωt). It is that of the horizontal field component:
   * electric for horizontal polarization and magnetic for vertical, so a perfect conductor gives −1 and +1.
   */
  reflection(incidence: Incidence): Complex;
}
