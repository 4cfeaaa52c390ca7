/* The field at range 0: the contract's integral over the pattern, summed plane wave by plane wave, and its image. */
import { complex, type Complex, type PropagationProblem, type Source } from 'anaprop/plugin';
import { mUnitsAtRadar } from './air.ts';
import { wavelengthOf, wavenumberOf } from './angles.ts';
import { cellAbove, middleOfCellM, type Grid } from './grid.ts';
import { reflectionAt, SHALLOWEST_RAD } from './ground.ts';
import { emptyCells, type Cells } from './numerov.ts';

const { abs, mul, of, polar, scale } = complex;

/** The pattern has faded to nothing at this multiple of the sine of the launch angle. */
const FADED_AT = 1.4;

/** 1 up to 0, and 10⁻⁶ at 1, with a smooth shoulder that diffracts next to nothing. */
const fade = (share: number): number => Math.exp(-14 * Math.max(share, 0) ** 4);

/**
 * Γ for the image's plane wave at this elevation. Those that go down never reach a stop, but a corner in Γ at 0 would
 * spread the image up through the air. So Γ is continued as an impedance continues it, Γ(−ψ) = Γ(0)²/Γ(ψ), with the
 * division softened near Brewster's angle.
 */
function imageReflection(problem: PropagationProblem, source: Source, elevationRad: number): Complex {
  const upward = reflectionAt(problem, source, 0, Math.max(Math.abs(elevationRad), SHALLOWEST_RAD));
  if (elevationRad >= 0) return upward;
  const grazing = reflectionAt(problem, source, 0, SHALLOWEST_RAD);
  return scale(mul(mul(grazing, grazing), of(upward.re, -upward.im)), 1 / Math.hypot(abs(upward) ** 2, 0.01));
}

export function firstField(problem: PropagationProblem, grid: Grid, source: Source): Cells {
  const field = emptyCells(grid.cells);
  const groundM = problem.terrain.heightsM[0]!;
  const wavenumberPerM = wavenumberOf(source) * (1 + 1e-6 * mUnitsAtRadar(problem.medium, source.heightM));
  const launchSine = Math.sin(grid.launchRad);
  // A sum over evenly spaced sines repeats in height. This spacing puts the repeats outside the aperture.
  const sineStep = wavelengthOf(problem.source) / (2 * grid.apertureM);
  const waves = Math.floor(Math.min(FADED_AT * launchSine, 0.999) / sineStep);

  function addAperture(centreM: number, amplitude: (elevationRad: number) => Complex): void {
    const first = cellAbove(grid, Math.max(centreM - grid.apertureM, groundM));
    const end = Math.min(cellAbove(grid, centreM + grid.apertureM), grid.cells);
    for (let wave = -waves; wave <= waves && first < end; wave++) {
      const sine = wave * sineStep;
      const kept = fade((Math.abs(sine) / launchSine - 1) / (FADED_AT - 1));
      const weight = (kept * sineStep) / wavelengthOf(source) / (1 - sine * sine) ** 0.25;
      const turn = polar(1, wavenumberPerM * sine * grid.spacingM);
      const phaseRad = wavenumberPerM * sine * (middleOfCellM(grid, first) - centreM);
      let { re, im } = mul(amplitude(Math.asin(sine)), polar(weight, phaseRad));
      for (let cell = first; cell < end; cell++) {
        field.re[cell]! += re;
        field.im[cell]! += im;
        const nextRe = re * turn.re - im * turn.im;
        im = re * turn.im + im * turn.re;
        re = nextRe;
      }
    }
  }

  addAperture(source.heightM, (elevationRad) => source.amplitude(elevationRad));
  addAperture(2 * groundM - source.heightM, (elevationRad) =>
    mul(source.amplitude(-elevationRad), imageReflection(problem, source, elevationRad)),
  );
  return field;
}
