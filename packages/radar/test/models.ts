import gaussian from '@anaprop/antenna-gaussian';
import pec from '@anaprop/boundary-pec';
import sspe from '@anaprop/propagator-sspe';
import peak from '@anaprop/tracker-peak';

const propagator = await sspe.create({});

export const modelsOf = (beamwidth_deg, overrides = {}) => ({
  antenna: gaussian.create({ beamwidth_deg }),
  boundary: pec.create(),
  propagator,
  tracker: peak.create(),
  ...overrides,
});
