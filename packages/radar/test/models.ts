import gaussian from '../../../plugins/antenna-gaussian/src/index.ts';
import pec from '../../../plugins/boundary-pec/src/index.ts';
import sspe from '../../../plugins/propagator-sspe/src/index.ts';
import peak from '../../../plugins/tracker-peak/src/index.ts';

const propagator = await sspe.create({});

export const modelsOf = (beamwidth_deg, overrides = {}) => ({
  antenna: gaussian.create({ beamwidth_deg }),
  boundary: pec.create(),
  propagator,
  tracker: peak.create(),
  ...overrides,
});
