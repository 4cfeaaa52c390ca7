import { InputError } from '@anaprop/core';
import type { Source } from './reader.ts';

const AS_TABLE = 'a CSV table with columns of pressure, height, temperature and dew point';
const FROM_ARCHIVE = 'download the same launch as text from https://weather.uwyo.edu';

/** Each format's mark may follow a bulletin's heading, and is followed by three bytes and its edition. */
const hasMark = (head: Buffer, mark: string): boolean => {
  const at = head.subarray(0, 256).indexOf(mark);
  return at >= 0 && head[at + 7]! <= 4;
};

const REFUSALS: readonly { matches(source: Source): boolean; problem: string; remedy: string }[] = [
  {
    matches: ({ head }) => hasMark(head, 'BUFR'),
    problem: 'The file is in BUFR, which Anaprop does not read.',
    remedy: `Convert it with ecCodes (pdbufr in Python) to ${AS_TABLE}, or ${FROM_ARCHIVE}.`,
  },
  {
    matches: ({ head }) => hasMark(head, 'GRIB'),
    problem: 'The file is in GRIB, which Anaprop does not read.',
    remedy: `Extract the column over each place with ecCodes (grib_get -l) or wgrib2 (-lon), as ${AS_TABLE}.`,
  },
  {
    matches: ({ head }) => ['89484446', '43444605'].includes(head.toString('hex', 0, 4)),
    problem: 'The file is in NetCDF-4, HDF5 or CDF-5, and only classic NetCDF is read.',
    remedy: 'Convert it with: nccopy -k classic IN OUT.',
  },
  {
    matches: ({ headText }) =>
      /^\s*(?:Can't get .* Observations|Unable to retrieve the data)/im.test(headText.slice(0, 1000)) &&
      !headText.includes('PRES'),
    problem: "The file is the Wyoming archive's reply that it has no data for that station and time.",
    remedy: 'Download another time: most stations launch at 00 and 12 UTC.',
  },
  {
    matches: ({ headText }) => /^[A-Z0-9]{11} +-?\d+\.\d{4} +-?\d+\.\d{4} /.test(headText),
    problem: "The file is IGRA's list of stations, not a sounding.",
    remedy: "Find a station's id in it, and download that station's ID-data.txt.zip.",
  },
  {
    matches: ({ headText }) => /\bTTAA +[\d/]{5} +\d{5}\b/.test(headText.slice(0, 500)),
    problem: 'The file is in the coded groups of a TEMP message, which Anaprop does not read.',
    remedy: `Decode it to ${AS_TABLE}, or ${FROM_ARCHIVE}.`,
  },
];

/** Names what people often give in place of a sounding, and says how to get one. */
export function refuseByName(source: Source): void {
  const refusal = REFUSALS.find((candidate) => candidate.matches(source));
  if (refusal) throw new InputError(refusal.problem, refusal.remedy, { file: source.file });
}
