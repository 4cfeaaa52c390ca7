import { basename } from 'node:path';
import { soundingFileOf, soundingsIn, type SoundingFile, type SoundingReader } from '@anaprop/atmosphere';
import { isInputError, messageOf, PluginError } from '@anaprop/core';
import { fileInMemory, FileStore, readInputFile } from '@anaprop/files';
import { Declined, demand, type Check, type Trial } from '../check.ts';

const MAX_SAMPLE_BYTES = 16e6;
const DAMAGED_COPIES = 24;
/** Files that belong to other readers, or to none. */
const STRANGERS = {
  'a CSV table': Buffer.from('pressure_hPa,height_m,temperature_C,dewpoint_C\n1000,100,20,15\n900,990,14,9\n'),
  'a line of prose': Buffer.from('These launches were made on the coast.\n'),
  'a single byte': Buffer.from('1'),
  'binary data': Buffer.from(Array.from({ length: 999 }, (_, index) => (index * index) % 251)),
};

/** Offers bytes to the reader as the host would. */
async function withFile<Outcome>(
  name: string,
  bytes: Uint8Array,
  use: (file: SoundingFile) => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  const store = new FileStore();
  try {
    return await use(await soundingFileOf(fileInMemory(name, bytes), name, store, () => undefined));
  } finally {
    store.close();
  }
}

/** A rule that is tried on each sample. */
function onSamples(
  name: string,
  run: (reader: SoundingReader, twin: SoundingReader, sample: string, bytes: Uint8Array) => Promise<void>,
): Check<SoundingReader> {
  return {
    name,
    async run(reader, twin, _site, { samples }: Trial) {
      if (samples.length === 0)
        throw new Declined('It has no sample. Put one named sample.* beside its module, or give --sample FILE.');
      for (const path of samples) await run(reader, twin, basename(path), await readInputFile(path, MAX_SAMPLE_BYTES));
    },
  };
}

const airIn = (reader: SoundingReader, name: string, bytes: Uint8Array) =>
  withFile(name, bytes, (file) => soundingsIn(file, reader));

export const soundingReaderChecks: Check<SoundingReader>[] = [
  {
    name: 'leaves files of other formats to other readers',
    async run(reader, _twin, _site, { isLastResort }) {
      for (const [what, bytes] of Object.entries(STRANGERS)) {
        const isClaimed = await withFile('launch.txt', bytes, (file) => reader.recognises(file));
        demand(
          isLastResort || !isClaimed,
          `It claimed ${what}. It is asked first about every sounding, so it must claim only its own format.`,
        );
      }
    },
  },
  onSamples('recognises its samples by their content', async (reader, _twin, name, bytes) => {
    const isClaimed = await withFile('renamed', bytes, (file) => reader.recognises(file));
    demand(isClaimed, `It did not recognise ${name} under another name. Look at file.head or file.headText.`);
  }),
  onSamples('gives air that is possible, in the units of the contract', async (reader, _twin, name, bytes) => {
    const soundings = await airIn(reader, name, bytes);
    demand(soundings.length > 0, `It found no launch in ${name}.`);
    for (const { time = '2000' } of soundings) {
      // A time in seconds, read as milliseconds, falls in January 1970.
      demand(
        !time.startsWith('1970-01') && /^(?:19|2\d)\d\d/.test(time),
        `It dated a launch ${time}. Give milliseconds since 1970.`,
      );
    }
  }),
  onSamples('reads a file in the same way every time', async (reader, twin, name, bytes) => {
    const readings = new Set<string>();
    for (const who of [reader, reader, twin]) readings.add(JSON.stringify(await airIn(who, name, bytes)));
    demand(readings.size === 1, `It read ${name} in two ways. Keep no state between files.`);
  }),
  onSamples('reads or refuses a file that is cut short or corrupted', async (reader, _twin, name, bytes) => {
    for (let copy = 1; copy <= DAMAGED_COPIES; copy++) {
      const at = Math.floor((bytes.length * copy) / (DAMAGED_COPIES + 1));
      const [damage, damaged] =
        copy % 2 ? ['cut', bytes.subarray(0, at)] : ['changed', bytes.with(at, 'x'.charCodeAt(0))];
      try {
        await withFile(name, damaged, (file) => (reader.recognises(file) ? soundingsIn(file, reader) : undefined));
      } catch (error) {
        const message = messageOf(error instanceof PluginError ? error.cause : error);
        demand(
          isInputError(error),
          `With ${name} ${damage} at byte ${at}, it failed with "${message}". Throw an InputError for a fault in the file.`,
        );
      }
    }
  }),
];
