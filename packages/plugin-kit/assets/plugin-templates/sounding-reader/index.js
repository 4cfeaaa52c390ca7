// Reads an invented format, of which sample.txt is an example. Each launch has a line with its station, time, latitude
// and longitude. Each level has pascals, metres, tenths of a kelvin and per cent, with a dash for a missing value.

/** A fault in the user's file. With anaprop installed, use InputError from 'anaprop/plugin' in place of this. */
function badLine(file, line, problem) {
  const details = { name: 'InputError', problem, remedy: 'Mend that line.', location: { file: file.name, line } };
  return Object.assign(new Error(problem), details);
}

/** A number is read whole or refused. parseFloat would take "12x" for 12, and Number would take "" for 0. */
function numberOf(word = '', file, line) {
  if (word === '-') return undefined;
  if (/^-?\d+(\.\d+)?$/.test(word)) return Number(word);
  throw badLine(file, line, `"${word}" is not a number.`);
}

function levelOf({ words, line }, file) {
  const [pascals, heightM, tenthsK, humidityPercent] = [0, 1, 2, 3].map((at) => numberOf(words[at], file, line));
  const pressureHpa = pascals === undefined ? undefined : pascals / 100;
  const temperatureC = tenthsK === undefined ? undefined : tenthsK / 10 - 273.15;
  return { line, pressureHpa, heightM, temperatureC, humidityPercent };
}

function launchOf([{ words, line }, ...rows], file) {
  const [, station, time] = words;
  const timeMs = Date.parse(time);
  if (Number.isNaN(timeMs)) throw badLine(file, line, 'The launch has no time such as 2023-01-12T00:00Z.');
  return {
    ids: [station],
    timeMs,
    // The host calls this only for the launches that it chooses, and then sorts, checks and completes the levels.
    read() {
      const [latitude, longitude] = [3, 4].map((at) => numberOf(words[at], file, line));
      if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) throw badLine(file, line, 'This is no position.');
      return { place: { latitude, longitude }, levels: rows.map((row) => levelOf(row, file)) };
    },
  };
}

/** @type {import('anaprop/plugin').Plugin<'sounding-reader'>} */
export default {
  apiVersion: 1,
  kind: 'sounding-reader',
  name: 'plugin-name',
  description: 'Logs that start with SONDE-LOG',
  optionsSchema: { type: 'object', properties: {} },
  create: () => ({
    // Every sounding file is offered here before the built-in readers see it, so claim only what is surely yours.
    recognises: (file) => file.headText.startsWith('SONDE-LOG 1'),
    async *launches(file) {
      const launches = [];
      for (const [index, text] of (await file.text()).split('\n').entries()) {
        const words = text.trim().split(/\s+/);
        if (words[0] === 'LAUNCH') launches.push([]);
        if (words[0] !== '') launches.at(-1)?.push({ words, line: index + 1 });
      }
      for (const rows of launches) yield launchOf(rows, file);
    },
  }),
};
