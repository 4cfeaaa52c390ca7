/*
 * The boundary condition w = ∂u/∂x + αu = 0 on the grid, as the compact difference
 *
 *     w = P·(u₊ − u₋)/2 + Q·(β·u₊ + (1 − 2β)·u + β·u₋).
 *
 * Heo et al. 2023 use β = 0, which underestimates the wavenumber of a wave at half the band by 36%. With the β here the
 * error is 0.5%.
 */
import { complex, type Complex } from 'anaprop/plugin';

const { add, sub, mul, div, scale, of } = complex;

const BETA = 0.18;

/**
 * The weights in w = above·u₊ + at·u + below·u₋, where u₊ and u₋ are a point's neighbours, and the two roots of w = 0.
 */
export interface Stencil {
  /** P, the weight of the central difference that stands for ∂u/∂x. */
  readonly derivative: Complex;
  readonly above: Complex;
  readonly at: Complex;
  readonly below: Complex;
  /** The paper's r: w vanishes for the surface mode u = rʲ. |r| ≤ 1. */
  readonly root: Complex;
  /** The reciprocal of the other root, which is also within the unit circle. */
  readonly mirrorRoot: Complex;
  /** The phase, from point to point, of a wave that runs along the ground. It is 0 where the ground is level. */
  readonly tiltRad: number;
}

/** The stencil that reflects with exactly Γ a wave whose phase advances so much from point to point. */
export function stencilFor(reflection: Complex, phaseRad: number, tiltRad: number): Stencil {
  // For u = exp(−ipx) + Γ·exp(ipx), α = ip·(1 − Γ)/(1 + Γ), with p as the compact difference measures it. P is the
  // denominator and Q the numerator. They are never divided, so Γ may be −1 or +1.
  const measuredRad = Math.sin(phaseRad) / (1 - 2 * BETA * (1 - Math.cos(phaseRad)));
  const derivative = add(of(1), reflection);
  const value = mul(of(0, measuredRad), sub(of(1), reflection));
  const above = add(scale(value, BETA), scale(derivative, 0.5));
  const below = sub(scale(value, BETA), scale(derivative, 0.5));
  const at = scale(value, 1 - 2 * BETA);

  // above·r² + at·r + below = 0, solved without cancellation.
  const radical = complex.sqrt(sub(mul(at, at), scale(mul(above, below), 4)));
  const isSumLarger = at.re * radical.re + at.im * radical.im >= 0;
  const larger = scale(isSumLarger ? add(at, radical) : sub(at, radical), -0.5);
  return { derivative, above, at, below, root: div(below, larger), mirrorRoot: div(above, larger), tiltRad };
}
