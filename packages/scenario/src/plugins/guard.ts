import {
  InputError,
  isInputError,
  PluginError,
  type Complex,
  type PluginDefinition,
  type PluginKind,
} from '@anaprop/core';
import type { PluginProducts } from '@anaprop/plugin';
import type { FieldColumn, March, Stop } from '@anaprop/propagation';

type Culprit = Pick<PluginDefinition, 'kind' | 'name'>;

/** A propagator calls the antenna and the boundary. A failure keeps the name of the innermost plugin. */
const named = new WeakSet<Error>();

/** Puts a plugin's name on what it threw. Its InputError stays one. */
export function blame({ kind, name }: Culprit, error: unknown): Error {
  if (error instanceof Error && named.has(error)) return error;
  let blamed: Error = new PluginError(kind, name, error);
  if (isInputError(error)) {
    // A plugin that imports nothing may have no more than the tag.
    const { problem = error.message, remedy = '', location = {} } = error as Partial<InputError>;
    const preface = location.file === undefined ? `The ${kind} plugin "${name}" cannot go on: ` : '';
    blamed = new InputError(preface + problem, remedy, location);
  }
  named.add(blamed);
  return blamed;
}

function guarded<Input, Output>(plugin: Culprit, call: (input: Input) => Output): (input: Input) => Output {
  return (input) => {
    try {
      return call(input);
    } catch (error) {
      throw blame(plugin, error);
    }
  };
}

function finite(value: Complex | undefined, method: string): Complex {
  if (value && Number.isFinite(value.re) && Number.isFinite(value.im)) return value;
  throw new Error(`${method}() must return finite numbers, as { re, im }.`);
}

/** The slack is for rounding, and for a pattern's peak that lies between the samples that it was scaled by. */
function atMostOne(value: Complex | undefined, method: string): Complex {
  const { re, im } = finite(value, method);
  if (re * re + im * im <= 1.02) return value!;
  throw new Error(`${method}() must return a magnitude of 1 at most, not ${Math.hypot(re, im).toPrecision(3)}.`);
}

function guardColumn(plugin: Culprit, column: FieldColumn): FieldColumn {
  if (!column.at) return column;
  const { rangeM, bottomM, spacingM, re, im } = column;
  return { rangeM, bottomM, spacingM, re, im, at: guarded(plugin, (heightM) => finite(column.at!(heightM), 'at')) };
}

function guardMarch(plugin: Culprit, march: March, stops: readonly Stop[]): March {
  return {
    grid: march.grid,
    get warnings() {
      return march.warnings;
    },
    *columns(source, glimpse) {
      try {
        let count = 0;
        for (const column of march.columns(source, glimpse)) {
          const stopM = stops[count++]?.rangeM ?? NaN;
          if (!(Math.abs(column.rangeM - stopM) <= 1e-6 * stopM))
            throw new Error(`Its column at ${column.rangeM} m is not at the next stop.`);
          yield guardColumn(plugin, column);
        }
        if (count < stops.length) throw new Error(`It gave ${count} columns for ${stops.length} stops.`);
      } catch (error) {
        throw blame(plugin, error);
      }
    },
  };
}

const GUARDS: { [Kind in PluginKind]: (plugin: Culprit, product: PluginProducts[Kind]) => PluginProducts[Kind] } = {
  antenna: (plugin, pattern) => ({
    amplitude: guarded(plugin, (offsetRad) => atMostOne(pattern.amplitude(offsetRad), 'amplitude')),
  }),
  boundary: (plugin, model) => ({
    reflection: guarded(plugin, (incidence) => atMostOne(model.reflection(incidence), 'reflection')),
  }),
  propagator: (plugin, propagator) => ({
    plan: guarded(plugin, (problem) => guardMarch(plugin, propagator.plan(problem), problem.stops)),
  }),
  tracker: (plugin, tracker) => ({
    locate: guarded(plugin, (cut) => {
      const heightM = tracker.locate(cut);
      if (!Number.isFinite(heightM)) throw new Error(`locate() must return a finite height, not ${heightM}.`);
      const samplesUp = (heightM - cut.bottomM) / cut.spacingM;
      if (samplesUp >= -1 && samplesUp <= cut.power.length) return heightM;
      throw new Error(
        `locate() must return a height within the cut, which starts at ${cut.bottomM.toFixed(1)} m, not ${heightM}.`,
      );
    }),
  }),
  interpolator: (plugin, interpolator) => ({
    fit: guarded(plugin, (stations) => {
      const weightsAt = interpolator.fit(stations);
      return guarded(plugin, (place) => {
        const weights = weightsAt(place);
        let sum = 0;
        for (let index = 0; index < weights.length; index++) sum += weights[index]!;
        if (weights.length === stations.length && Math.abs(sum - 1) < 1e-6) return weights;
        throw new Error(`It gave ${weights.length} weights that sum to ${sum}, not ${stations.length} that sum to 1.`);
      });
    }),
  }),
};

/** Wraps what a plugin created, so that any later failure, or a number that is not one, carries the plugin's name. */
export function guardProduct<Kind extends PluginKind>(
  plugin: PluginDefinition<Kind>,
  product: unknown,
): PluginProducts[Kind] {
  const wrapper = GUARDS[plugin.kind](plugin, product as PluginProducts[Kind]);
  for (const method of Object.keys(wrapper)) {
    if (typeof (product as Record<string, unknown> | undefined)?.[method] === 'function') continue;
    throw new Error(`create() must return an object with the method ${method}().`);
  }
  return wrapper;
}
