import type { Place } from '@anaprop/core';
import type { Atmosphere, Station } from './atmosphere.ts';
import type { Interpolator, StationWeights } from './interpolator.ts';
import type { Network } from './network.ts';
import type { RefractivitySection } from './section.ts';
import { fitWeights } from './weights.ts';

/** Soundings spread over the map: at each place, one weight for each station, used at every height. */
export class InterpolatedAtmosphere implements Atmosphere {
  readonly stations: readonly Station[];
  readonly #stationWeightsAt: StationWeights;
  /** For each of `stations`, its index in the network. */
  readonly #indices: readonly number[];
  /** How much of the surface observation's change brings this air to the observed value. */
  readonly #surfaceShare: number = 0;
  readonly #siblings = new Map<string, Atmosphere>();

  constructor(
    private readonly network: Network,
    private readonly interpolator: Interpolator,
    private readonly interpolatorName: string,
    stations = network.stations,
  ) {
    this.stations = stations;
    this.#indices = stations.map((station) => network.stations.indexOf(station));
    const samples = this.#indices.map((index) => network.samples[index]!);
    this.#stationWeightsAt = fitWeights(interpolator, interpolatorName, samples);
    // The share is still 0 here, so this asks what the soundings alone say.
    const { surface } = network;
    if (surface) this.#surfaceShare = surface.shareFor(this.nUnitsAt(surface.landmark, surface.sensorHeightM));
  }

  nUnitsAt(place: Place, heightM: number): number {
    return this.network.nUnitsAt(this.#weightsAt(place), heightM);
  }

  along(origin: Place, azimuthDeg: number, reachM: number): RefractivitySection {
    const { heightsM, profilesNUnits } = this.network;
    if (profilesNUnits.length === 1) {
      return { heightsM, profilesNUnits, rangesM: Float64Array.of(0), weights: [Float64Array.of(1)] };
    }
    const { rangesM, places } = this.network.path(origin, azimuthDeg, reachM);
    // One buffer for all the nodes, since making a buffer costs more than filling it.
    const count = profilesNUnits.length;
    const buffer = new Float64Array(places.length * count);
    const weights = places.map((place, node) =>
      this.#weightsAt(place, buffer.subarray(node * count, (node + 1) * count)),
    );
    return { heightsM, profilesNUnits, rangesM, weights };
  }

  without(stationId: string): Atmosphere {
    let sibling = this.#siblings.get(stationId);
    if (!sibling) {
      const rest = this.stations.filter((station) => station.id !== stationId);
      if (rest.length === this.stations.length) throw new RangeError(`There is no station "${stationId}".`);
      if (rest.length === 0) throw new RangeError(`"${stationId}" is the only station, and cannot be left out.`);
      sibling = new InterpolatedAtmosphere(this.network, this.interpolator, this.interpolatorName, rest);
      this.#siblings.set(stationId, sibling);
    }
    return sibling;
  }

  withInterpolator(interpolator: Interpolator, name: string): Atmosphere {
    return new InterpolatedAtmosphere(this.network, interpolator, name, this.stations);
  }

  #weightsAt(place: Place, weights: Float64Array = new Float64Array(this.network.profilesNUnits.length)): Float64Array {
    const stationWeights = this.#stationWeightsAt(place);
    this.#indices.forEach((index, station) => (weights[index] = stationWeights[station]!));
    if (this.network.surface) {
      const moved = this.#surfaceShare * this.network.surface.fadeAt(place);
      weights[0]! -= moved;
      weights[weights.length - 1] = moved;
    }
    return weights;
  }
}

/** The same soundings under another interpolator, whose name goes into its failures. A formula stays as it is. */
export function withInterpolator(atmosphere: Atmosphere, interpolator: Interpolator, name = 'unnamed'): Atmosphere {
  return atmosphere instanceof InterpolatedAtmosphere ? atmosphere.withInterpolator(interpolator, name) : atmosphere;
}
