import { stat } from 'node:fs/promises';
import { InputError } from '@anaprop/core';
import { resultBatchCorrector, scenarioBatchCorrector, type CorrectorOptions } from '@anaprop/correction';
import { openResult } from '@anaprop/result';
import type { Settings } from '@anaprop/scenario';
import { printWarning } from '../print.ts';

const siteOf = ({ radar }: Pick<Settings, 'radar'>) => ({
  latitude: radar.latitude,
  longitude: radar.longitude,
  heightM: radar.height_m,
});

/** Opens a result folder or a scenario file, whichever the path is. */
export async function openCorrector(path: string, options: CorrectorOptions) {
  const stats = await stat(path).catch(() => undefined);
  if (!stats) {
    const remedy = 'Name a scenario file, or a folder that "anaprop run" wrote.';
    throw new InputError('There is no such folder or file.', remedy, { file: path });
  }
  if (stats.isDirectory()) {
    const result = await openResult(path, { warn: printWarning });
    const correct = resultBatchCorrector(result, { ...options, onWarning: printWarning });
    return { correct, site: siteOf(result.manifest.scenario), close: () => Promise.resolve() };
  }
  const [{ loadScenario }, { builtInPlugins }] = await Promise.all([
    import('@anaprop/scenario'),
    import('@anaprop/built-ins'),
  ]);
  const scenario = await loadScenario(path, { plugins: builtInPlugins, onWarning: printWarning });
  return {
    correct: scenarioBatchCorrector(scenario, options),
    site: siteOf(scenario.settings),
    close: () => scenario.close(),
  };
}
