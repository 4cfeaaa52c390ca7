/** What has happened to the ray on its way to a cell. A cell takes the first quality that applies. */
export const QUALITY_MEANINGS = {
  blocked: 'the ray has met land',
  trapped: 'the ray has turned back toward the earth',
  reflected: 'the ray has bounced off the sea',
  distorted: 'the ray has met nothing, but the tracked beam is more than 0.02° from it',
  clear: 'the ray has met nothing, and the tracked beam agrees with it',
  direct: 'the ray has met nothing, and no field was computed',
} as const;

export type Quality = keyof typeof QUALITY_MEANINGS;

/** NetCDF and GeoTIFF files store a quality as its index in this list, so a further one must go at the end. */
export const QUALITIES = Object.keys(QUALITY_MEANINGS) as readonly Quality[];

/** Whether the ray has come this far without meeting land or sea, and without turning back. */
export const isDirectPath = (quality: Quality): boolean =>
  quality === 'distorted' || quality === 'clear' || quality === 'direct';
