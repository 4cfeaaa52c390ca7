/* A cell that is not clear is marked by a texture, which leaves its colour readable and survives a grey print. */
import { element, patchSample, type Frame, type LegendEntry } from '@anaprop/figures';
import type { Quality } from '@anaprop/radar';
import { capitalised } from '../words.ts';

export type Doubt = Exclude<Quality, 'clear'>;

/** Paths in a tile 8 pixels square. */
const TEXTURES: Record<Doubt, string> = {
  distorted: 'M-1 1L1-1M0 8L8 0M7 9L9 7',
  reflected: 'M1.6 2h.8M5.6 6h.8',
  trapped: 'M0 4H8',
  blocked: 'M0 8L8 0M0 0L8 8',
};

export const DOUBTS = Object.keys(TEXTURES) as Doubt[];

/** Behind land the beam is only what diffracts over it, so a blocked cell shows no value. */
const BLOCKED_GREY = '#b4b8be';

export const textureFill = (frame: Frame, doubt: Doubt) => `url(#${frame.id}-${doubt})`;

/** Dark on light, so that it shows on any colour. */
export function defineTexture(frame: Frame, doubt: Doubt): string {
  const line = { d: TEXTURES[doubt], 'stroke-linecap': 'round' };
  const width = doubt === 'reflected' ? 1.7 : 0.7;
  const ground =
    doubt === 'blocked'
      ? element('rect', { width: 8, height: 8, fill: BLOCKED_GREY })
      : element('path', { ...line, stroke: '#fff', 'stroke-opacity': 0.55, 'stroke-width': width + 1.1 });
  const ink = element('path', { ...line, stroke: doubt === 'blocked' ? '#6b7280' : '#000', 'stroke-width': width });
  const tile = { id: `${frame.id}-${doubt}`, width: 8, height: 8, patternUnits: 'userSpaceOnUse' };
  return element('pattern', tile, ground + ink);
}

export function textureLegend(frame: Frame, doubt: Doubt): LegendEntry {
  const sample = patchSample({ fill: textureFill(frame, doubt), stroke: '#000', 'stroke-width': 0.5 });
  return { name: capitalised(doubt), sample };
}
