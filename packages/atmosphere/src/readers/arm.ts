// Classic NetCDF from the US Department of Energy's ARM programme (sondewnpn), and any like it.
import { InputError, isInputError, messageOf } from '@anaprop/core';
import type { NetCDFReader } from 'netcdfjs';
import { converterOf, layoutOf, QUANTITY_NAMES } from './headings.ts';
import { placeOf, type Launch, type Level, type SoundingReader } from './reader.ts';

type Variable = NetCDFReader['variables'][number];

export const armReader: SoundingReader = {
  recognises: ({ head }) => ['43444601', '43444602'].includes(head.toString('hex', 0, 4)),

  async *launches(source) {
    const { file } = source;
    const [{ NetCDFReader }, bytes] = await Promise.all([import('netcdfjs'), source.bytes()]);
    let launch: Launch;
    try {
      launch = launchOf(new NetCDFReader(bytes), bytes.length, file);
    } catch (error) {
      if (isInputError(error)) throw error;
      const problem = `The NetCDF file is cut short or damaged (${messageOf(error)}).`;
      throw new InputError(problem, 'Download it again.', { file });
    }
    yield launch;
  },
};

function launchOf(netcdf: NetCDFReader, size: number, file: string): Launch {
  const { variables } = netcdf;
  const valuesOf = (variable: Variable | undefined): (number | undefined)[] => {
    if (!variable) return [];
    if (variable.size * (variable.record ? netcdf.recordDimension.length : 1) > size || variable.size === 0) {
      throw new Error(`${variable.name} does not fit in the file`);
    }
    const missing = [attribute(variable, 'missing_value'), attribute(variable, '_FillValue'), -9999];
    const scale = Number(attribute(variable, 'scale_factor') ?? 1);
    const offset = Number(attribute(variable, 'add_offset') ?? 0);
    return netcdf.getDataVariable(variable).map((value) => {
      if (typeof value !== 'number' || !Number.isFinite(value) || missing.includes(value)) return undefined;
      // A float's 986.99 is 986.989990234375.
      return (variable.type === 'float' ? Number(value.toPrecision(7)) : value) * scale + offset;
    });
  };
  const first = (name: string) => valuesOf(variables.find((v) => v.name === name)).find((value) => value !== undefined);

  const profiles = variables.filter((variable) => variable.dimensions.length === 1);
  const layout = layoutOf(
    profiles.map((variable) => `${variable.name} (${String(attribute(variable, 'units') ?? '')})`),
  );
  if (!layout.pressureHpa || !layout.temperatureC) {
    throw new InputError(
      'The NetCDF file has no profiles of pressure and temperature, so it is not a sounding.',
      'Give an ARM sondewnpn file, with the variables pres, tdry, dp or rh, and alt.',
      { file },
    );
  }
  const levels: Level[] = [];
  for (const quantity of QUANTITY_NAMES) {
    const column = layout[quantity];
    if (!column) continue;
    const convert = converterOf(column, { file });
    valuesOf(profiles[column.index]).forEach((value, row) => {
      (levels[row] ??= {})[quantity] = value === undefined ? undefined : convert(value);
    });
  }

  const releaseMs = new Date(1000 * ((first('base_time') ?? NaN) + (first('time_offset') ?? 0))).getTime();
  const site = [netcdf.getAttribute('site_id'), netcdf.getAttribute('facility_id')].map((part) => String(part ?? ''));
  return {
    file,
    // ARM names a station by its site and facility, as in sgpC1.
    ids: [site.join('').replace(/\W.*/s, '')].filter(Boolean),
    timeMs: Number.isNaN(releaseMs) ? undefined : releaseMs,
    place: placeOf(first('lat'), first('lon')),
    levels: () => levels,
  };
}

function attribute(variable: Variable, name: string): string | number | undefined {
  const attributes = variable.attributes as { name: string; value: string | number }[];
  return attributes.find((candidate) => candidate.name === name)?.value;
}
