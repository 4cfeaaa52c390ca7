import { InputError, type Place, placeAt, type Warn } from '@anaprop/core';
import type { Chord } from './chord.ts';
import type { Mosaic } from './mosaic.ts';

/** Data that end on ground higher than this are more likely to lack a tile than to have met the sea. */
const HIGHEST_COAST_M = 100;

/** Warns of each topic once, however many files or radials raise it. */
export type WarnOnce = (topic: string, message: string) => void;

export function warningOnce(warn: Warn): WarnOnce {
  const said = new Set<string>();
  return (topic, message) => {
    if (!said.has(topic)) warn(message);
    said.add(topic);
  };
}

/** What the user is told of ground that the files do not give. */
export class Gaps {
  constructor(
    private readonly mosaic: Mosaic,
    private readonly site: Place,
    private readonly areSea: boolean,
    private readonly warnOnce: WarnOnce,
  ) {}

  /** Refuses a gap, or warns where taking it for sea looks like a mistake. */
  meet(azimuthDeg: number, rangeM: number, heightBeforeM = NaN): void {
    if (!this.areSea) throw this.refusal(azimuthDeg, rangeM);
    if (rangeM === 0) {
      this.warnOnce('site', `The DEM has no height at ${this.describe(0, 0)}, so the radar is taken to be at sea.`);
    } else if (heightBeforeM > HIGHEST_COAST_M) {
      const cliff = `${Math.round(heightBeforeM)} m above the sea at ${this.describe(azimuthDeg, rangeM)}`;
      this.warnOnce('cliff', `The DEM ends ${cliff}. If the land goes on, add its tile.`);
    }
  }

  noteFilling({ filled }: Chord): void {
    const message = "It has voids on the scan's path, which are filled from the ground about them.";
    if (filled) this.warnOnce('holes', `${filled.grid.file}: ${message}`);
  }

  noteFaultInMap(error: InputError): void {
    this.warnOnce('map', `Part of the map is left blank. ${error.message}`);
  }

  private refusal(azimuthDeg: number, rangeM: number): InputError {
    const where = this.describe(azimuthDeg, rangeM);
    const [spot] = this.mosaic.spots([placeAt(this.site, azimuthDeg, rangeM)]);
    const holder = spot!.startTile();
    const [uncovered, check] =
      rangeM === 0
        ? [`The DEM does not cover the ground at ${where}.`, "Check the radar's position"]
        : [`The DEM ends before the radial does: it does not cover ${where}.`, 'Shorten the radial'];
    return new InputError(
      holder ? `The DEM has no data at ${where}: ${holder.grid.file} is void there.` : uncovered,
      `${check}, add a file that covers the place, or set "outside: sea" under terrain if it is sea.`,
      { key: 'terrain.files' },
    );
  }

  private describe(azimuthDeg: number, rangeM: number): string {
    const { latitude, longitude } = placeAt(this.site, azimuthDeg, rangeM);
    const point = rangeM === 0 ? 'the radar' : `${(rangeM / 1000).toFixed(1)} km on azimuth ${+azimuthDeg.toFixed(4)}°`;
    return `${point} (latitude ${latitude.toFixed(4)}, longitude ${longitude.toFixed(4)})`;
  }
}
