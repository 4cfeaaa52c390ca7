// A team's own sounding format, air and terrain, which use nothing but `anaprop/plugin`.
import { PLUGIN_API_VERSION } from 'anaprop/plugin';

function plugin(kind, name, description, properties, create) {
  return {
    apiVersion: PLUGIN_API_VERSION,
    kind,
    name,
    description,
    optionsSchema: { type: 'object', properties },
    create,
  };
}

const files = { type: 'array', items: { type: 'string' } };

const reader = plugin('sounding-reader', 'mast', 'The word MAST, and then height@N for each level', {}, () => ({
  recognises: (file) => file.headText.startsWith('MAST'),
  async *launches(file) {
    const pairs = (await file.text()).trim().split(' ').slice(1);
    const levels = pairs.map((pair) => pair.split('@').map(Number)).map(([heightM, nUnits]) => ({ heightM, nUnits }));
    yield { ids: ['mast'], timeMs: Date.UTC(2023, 0, 12), read: () => ({ levels }) };
  },
}));

const air = plugin('atmosphere', 'doubled', 'A sounding with twice its N', { files }, async (options, context) => {
  const [{ heightsM, nUnits, time }] = await context.readSoundings(options);
  const profile = { heightsM, nUnits: nUnits.map((value) => 2 * value) };
  return { source: { kind: 'soundings', description: 'The mast, doubled', time }, refractivityAt: () => profile };
});

const terrain = plugin(
  'terrain',
  'cliff',
  'Sea, and a plateau east of a meridian',
  { files },
  async (options, context) => {
    const [file] = await context.openFiles(options.files);
    const bytes = (await file.open()).read(8, 16);
    const [edgeLongitude, plateauM] = new Float64Array(Uint8Array.from(bytes).buffer);
    return { heightsAt: (places) => places.map(({ longitude }) => (longitude > edgeLongitude ? plateauM : 0)) };
  },
);

export default [reader, air, terrain];
