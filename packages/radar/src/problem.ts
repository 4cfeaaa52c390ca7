import { RAD_PER_DEG } from '@anaprop/core';
import type { PropagationProblem, Stop } from '@anaprop/propagation';
import { ceilingOverM, flatten, type FlatRadial } from './flatten.ts';
import { flatHeightM, trueHeightM } from './geometry.ts';
import type { Radial, RadialModels } from './radial.ts';

/** What a propagator is asked, given a radial that is already flattened. */
export function problemOn(
  flat: FlatRadial,
  radial: Radial,
  models: RadialModels,
  request: Pick<PropagationProblem, 'stops' | 'shadows' | 'refinement'>,
): PropagationProblem {
  const axisRad = radial.elevationDeg * RAD_PER_DEG;
  return {
    ...request,
    source: {
      frequencyHz: radial.frequencyHz,
      heightM: flat.antennaM,
      amplitude: (elevationRad) => models.antenna.amplitude(elevationRad - axisRad),
    },
    polarization: radial.polarization,
    medium: flat.medium,
    terrain: flat.terrain,
    boundary: models.boundary,
  };
}

/** What a propagator is asked for the whole field at some stops, whose heights are flattened. */
export function propagationProblem(
  radial: Radial,
  models: RadialModels,
  stops: readonly Stop[],
  refinement = 1,
): PropagationProblem {
  const antennaM = flatHeightM(radial.antennaHeightM, radial.earthRadiusM);
  const highestM = stops.reduce((highest, { topM }) => Math.max(highest, topM), antennaM);
  const ceilingM = 1.5 * trueHeightM(highestM, radial.earthRadiusM) + ceilingOverM(radial, 0, stops.at(-1)!.rangeM);
  return problemOn(flatten(radial, ceilingM), radial, models, { stops, shadows: true, refinement });
}
