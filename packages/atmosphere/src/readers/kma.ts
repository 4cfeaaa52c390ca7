// The Korea Meteorological Administration's upper-air download: a table with Korean headings, and times in UTC.
import type { SoundingReader } from './reader.ts';
import { launchesInTable } from './table.ts';

/** Longer names come before those that they start with. */
const HEADINGS: readonly (readonly [RegExp, string])[] = [
  [/^지점명/, 'station name'],
  [/^지점(?:번호)?/, 'station'],
  [/^일시/, 'time'],
  [/^기압/, 'pressure'],
  [/^고도/, 'height'],
  [/^기온/, 'temperature'],
  [/^(?:이슬점|노점)(?: ?온도)?/, 'dew point'],
  [/^(?:상대)? ?습도/, 'relative humidity'],
  [/^위도/, 'latitude'],
  [/^경도/, 'longitude'],
  [/^지상/, 'surface'],
];

export const kmaReader: SoundingReader = {
  recognises: ({ headText }) => headText.normalize().includes('기압'),

  async *launches(source) {
    // The headings were recognised, so the code page is beyond doubt and needs no warning.
    yield* await launchesInTable(await source.text(), source.file, (heading) =>
      HEADINGS.reduce((text, [korean, english]) => text.replace(korean, english), heading.normalize()),
    );
  },
};
