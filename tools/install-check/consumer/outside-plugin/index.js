import { isMainThread } from 'node:worker_threads';
import { InputError, PLUGIN_API_VERSION } from 'anaprop/plugin';

export default {
  apiVersion: PLUGIN_API_VERSION,
  kind: 'tracker',
  name: 'outside',
  description: 'The strongest sample, raised by a height that shows in the result',
  optionsSchema: { type: 'object', properties: { raise_m: { type: 'number', default: 0 } } },
  create: ({ raise_m }) => ({
    locate({ bottomM, spacingM, power }) {
      if (isMainThread) throw new InputError('This is not a worker thread.', 'Track the beam in one.');
      const peak = power.reduce((best, value, sample) => (value > power[best] ? sample : best), 0);
      return bottomM + spacingM * peak + raise_m;
    },
  }),
};
