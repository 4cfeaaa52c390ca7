import { COLUMNS, QUALITIES, roundFor, type ColumnarErrors, type Manifest, type NumberColumn } from '@anaprop/result';
import { ascending } from '../scan/order.ts';
import { rangeOfEchoM } from '../scan/sweep.ts';
import { Cube } from './cube.ts';
import { writeNetcdf, type NetcdfVariable } from './netcdf.ts';

const DIMENSIONS = ['azimuth_deg', 'elevation_deg', 'echo_time_ms'] as const;
const AUXILIARY_COORDINATES = ['apparent_range_m', 'latitude', 'longitude'];
const coordinates = AUXILIARY_COORDINATES.join(' ');

/** NetCDF's own defaults, which readers mask even where they ignore the attribute. */
const FILL_DOUBLE = 9.969209968386869e36;
const FILL_BYTE = -127;

/** errors.csv as a cube, under the CF conventions. They want each axis in order, whatever the order of the scan. */
export function errorsNetcdf(manifest: Manifest, errors: ColumnarErrors): Generator<Uint8Array> {
  const axes = DIMENSIONS.map((name) => ({ name, values: ascending(manifest.scan[name]) }));
  const cube = new Cube(errors, axes);
  const rangesM = axes[2]!.values.map((echoTimeMs) => rangeOfEchoM(manifest, echoTimeMs));
  const room = new Float64Array(cube.size);

  const variables = errors.columns.map((name) => {
    if (name === 'quality') return qualityVariable(() => new Int8Array(cube.arrange(name, FILL_BYTE, room)));
    const axis = axes.find((candidate) => candidate.name === name);
    if (axis) return axisVariable(name, name, axis.values);
    if (name === 'apparent_range_m') return axisVariable(name, 'echo_time_ms', rangesM);
    return cubeVariable(name, () => cube.arrange(name, FILL_DOUBLE, room));
  });
  const { radar } = manifest.scenario;
  return writeNetcdf({
    dimensions: Object.fromEntries(axes.map(({ name, values }) => [name, values.length])),
    attributes: {
      Conventions: 'CF-1.8',
      title: 'Radar slant range and elevation errors from atmospheric refraction',
      source: `Anaprop ${manifest.version}`,
      radar_latitude: Float64Array.of(radar.latitude),
      radar_longitude: Float64Array.of(radar.longitude),
      radar_height_m: Float64Array.of(radar.height_m),
      radar_frequency_ghz: Float64Array.of(radar.frequency_ghz),
      scenario: JSON.stringify(manifest.scenario),
    },
    variables,
  });
}

function attributesOf(name: NumberColumn): Record<string, string> {
  const { unit, meaning, standardName } = COLUMNS[name];
  return { units: unit, long_name: meaning, ...(standardName && { standard_name: standardName }) };
}

function axisVariable(name: NumberColumn, dimension: string, values: readonly number[]): NetcdfVariable {
  const rounded = () => Float64Array.from(values, (value) => roundFor(name, value));
  return { name, dimensions: [dimension], attributes: attributesOf(name), type: 'double', values: rounded };
}

function cubeVariable(name: NumberColumn, values: () => Float64Array): NetcdfVariable {
  const links: Record<string, string> = AUXILIARY_COORDINATES.includes(name)
    ? {}
    : { coordinates, ancillary_variables: 'quality' };
  const attributes = { ...attributesOf(name), _FillValue: Float64Array.of(FILL_DOUBLE), ...links };
  return { name, dimensions: DIMENSIONS, attributes, type: 'double', values };
}

function qualityVariable(values: () => Int8Array): NetcdfVariable {
  const attributes = {
    long_name: COLUMNS.quality.meaning,
    standard_name: 'quality_flag',
    flag_values: Int8Array.from(QUALITIES.keys()),
    flag_meanings: QUALITIES.join(' '),
    _FillValue: Int8Array.of(FILL_BYTE),
    coordinates,
  };
  return { name: 'quality', dimensions: DIMENSIONS, attributes, type: 'byte', values };
}
