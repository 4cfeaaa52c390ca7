import type { Place } from '@anaprop/core';
import type { Atmosphere, SoundingNetwork } from './atmosphere.ts';
import type { Interpolator, StationWeights } from './interpolator.ts';
import type { AtmosphereSource, Observation } from './model.ts';
import { Network } from './network.ts';
import type { RefractivitySection } from './section.ts';
import type { Station } from './station.ts';
import { blendSurface, type SurfaceContext, type SurfaceReading } from './surface.ts';
import { meanWeather, STANDARD_WEATHER, type WeatherColumn } from './weather.ts';

/** Soundings spread over the map: at each place, one weight for each station, used at every height. */
class InterpolatedAtmosphere implements Atmosphere, SoundingNetwork {
  readonly source: AtmosphereSource;
  readonly soundings: SoundingNetwork = this;
  readonly stations: readonly Station[];
  readonly #stationWeightsAt: StationWeights;
  /** For each of `stations`, its index in the network. */
  readonly #indices: readonly number[];
  /** The multiple of the surface observation's change that makes N at the sensor equal to the observed value. */
  readonly #surfaceShare: number = 0;
  /** This air with each station left out, as far as it has been asked for. */
  readonly #leftOut = new Map<string, Atmosphere>();
  /** The weights of only those stations that measured the weather, fitted on first use. */
  #weatherWeightsAt?: StationWeights;

  constructor(
    private readonly network: Network,
    private readonly interpolator: Interpolator,
    private readonly interpolatorName: string,
    stations = network.stations,
  ) {
    this.stations = stations;
    this.source = sourceOf(stations, interpolatorName, network.surface?.landmark);
    this.#indices = stations.map((station) => network.stations.indexOf(station));
    const samples = this.#indices.map((index) => network.samples[index]!);
    this.#stationWeightsAt = interpolator.fit(samples);
    // The share is still 0 here, so this asks what the soundings alone say.
    const { surface } = network;
    if (surface) this.#surfaceShare = surface.shareFor(this.nUnitsAt(surface.landmark, surface.sensorHeightM));
  }

  nUnitsAt(place: Place, heightM: number): number {
    return this.network.nUnitsAt(this.#weightsAt(place), heightM);
  }

  weatherAt(place: Place): WeatherColumn {
    const indices = this.#indices.filter((index) => this.network.stations[index]!.weather);
    if (indices.length === 0) return STANDARD_WEATHER;
    this.#weatherWeightsAt ??= this.interpolator.fit(indices.map((index) => this.network.samples[index]!));
    const profiles = indices.map((index) => this.network.stations[index]!.weather!);
    return meanWeather(profiles, Array.from(this.#weatherWeightsAt(place)));
  }

  /** Soundings are held whole, so there is nothing to load or to release. */
  cover(): Promise<void> {
    return Promise.resolve();
  }

  close(): Promise<void> {
    return Promise.resolve();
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
    let air = this.#leftOut.get(stationId);
    if (!air) {
      const rest = this.stations.filter((station) => station.id !== stationId);
      if (rest.length === this.stations.length) throw new RangeError(`There is no station "${stationId}".`);
      if (rest.length === 0) throw new RangeError(`"${stationId}" is the only station, and cannot be left out.`);
      air = new InterpolatedAtmosphere(this.network, this.interpolator, this.interpolatorName, rest);
      this.#leftOut.set(stationId, air);
    }
    return air;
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

function sourceOf(stations: readonly Station[], interpolatorName: string, sensor?: Place): AtmosphereSource {
  const observation = (kind: Observation['kind'], { latitude, longitude }: Place) => ({ kind, latitude, longitude });
  const soundings =
    stations.length === 1
      ? `The sounding at ${stations[0]!.id}`
      : `Soundings at ${stations.length} stations, interpolated by ${interpolatorName}`;
  // Launches may differ by an hour or so, and the middle one stands for them all.
  const times = stations.flatMap((station) => station.time ?? []).sort();
  return {
    kind: 'soundings',
    description: sensor ? `${soundings}, with a surface reading` : soundings,
    time: times[times.length >> 1],
    observations: [
      ...stations.map((station) => observation('sounding', station)),
      ...(sensor ? [observation('surface', sensor)] : []),
    ],
  };
}

export interface Interpolation {
  readonly interpolator: Interpolator;
  /** The interpolator's name, for the description of the air's source. */
  readonly name: string;
  readonly surface?: SurfaceReading;
}

/** Spreads one station or more over the map, and blends in a reading at the radar if there is one. */
export function interpolateSoundings(
  stations: readonly Station[],
  { interpolator, name, surface }: Interpolation,
  context: SurfaceContext,
): Atmosphere {
  const soundings = new InterpolatedAtmosphere(new Network(stations), interpolator, name);
  if (!surface) return soundings;
  return new InterpolatedAtmosphere(
    new Network(stations, blendSurface(surface, soundings, context)),
    interpolator,
    name,
  );
}
