import { complex, DEG_PER_RAD, type Complex } from '@anaprop/core';
import type { BoundaryModel, Incidence } from '@anaprop/ground';
import { demand, figure, repeatable, type Check } from '../check.ts';

const GRAZING_RAD = 1e-6;
const NORMAL_RAD = Math.PI / 2;
const ANGLES_RAD = [GRAZING_RAD, 1e-4, 0.001, 0.003, 0.01, 0.03, 0.06, 0.1, 0.2, 0.4, 0.6, 1, NORMAL_RAD];
const FREQUENCIES_HZ = [0.03, 0.1, 0.3, 1, 3, 10, 40].map((gigahertz) => gigahertz * 1e9);

const incidences = (): Incidence[] =>
  (['sea', 'land'] as const).flatMap((surface) =>
    (['horizontal', 'vertical'] as const).flatMap((polarization) =>
      FREQUENCIES_HZ.flatMap((frequencyHz) =>
        ANGLES_RAD.map((grazingRad) => ({ surface, polarization, frequencyHz, grazingRad })),
      ),
    ),
  );

const horizontalAt = (angleRad: number): Incidence[] =>
  incidences().filter(({ grazingRad, polarization }) => grazingRad === angleRad && polarization === 'horizontal');

const written = ({ re, im }: Complex): string => `${figure(re)} ${im < 0 ? '−' : '+'} ${figure(Math.abs(im))}i`;

const where = ({ surface, polarization, frequencyHz, grazingRad }: Incidence): string =>
  `Over ${surface} at ${frequencyHz / 1e9} GHz and ${figure(grazingRad * DEG_PER_RAD)}°, ${polarization}`;

export const boundaryChecks: Check<BoundaryModel>[] = [
  {
    name: 'never reflects more than arrives',
    run(model) {
      for (const incidence of incidences()) {
        const magnitude = complex.abs(model.reflection(incidence));
        demand(magnitude <= 1 + 1e-9, `${where(incidence)} |Γ| is ${magnitude}. Above 1, a march grows without limit.`);
      }
    },
  },
  {
    name: 'inverts a horizontally polarized wave at grazing incidence',
    run(model) {
      for (const incidence of horizontalAt(GRAZING_RAD)) {
        const reflection = model.reflection(incidence);
        demand(
          reflection.re <= 0,
          `${where(incidence)} Γ is ${written(reflection)}, where real ground gives −1. The angle is from the surface, and Γ has a sign.`,
        );
      }
    },
  },
  {
    // At normal incidence the two polarizations are the same wave. Γ is that of the electric field for one and of the
    // magnetic field for the other, and reflection gives those opposite signs.
    name: 'gives the two polarizations opposite signs at normal incidence',
    run(model) {
      for (const incidence of horizontalAt(NORMAL_RAD)) {
        const horizontal = model.reflection(incidence);
        const vertical = model.reflection({ ...incidence, polarization: 'vertical' });
        demand(
          complex.abs(complex.add(horizontal, vertical)) < 0.05,
          `${where(incidence)} Γ is ${written(horizontal)} and vertical Γ is ${written(vertical)}. ` +
            "Vertical Γ is the magnetic field's, so a conductor gives −1 and +1.",
        );
      }
    },
  },
  {
    // Loss makes Im Γ negative for horizontal polarization. Layers can turn the sign here and there, but not everywhere.
    name: 'takes time as exp(−iωt)',
    run(model) {
      const imaginaryParts = incidences()
        .filter(({ polarization }) => polarization === 'horizontal')
        .map((incidence) => model.reflection(incidence).im)
        .filter((part) => Math.abs(part) > 1e-9);
      demand(
        imaginaryParts.length === 0 || imaginaryParts.some((part) => part < 0),
        'Its phase is everywhere that of exp(+iωt). Conjugate Γ: a lossy permittivity is εr + i·60·σ·λ.',
      );
    },
  },
  repeatable(incidences, (model, incidence) => model.reflection(incidence)),
];
