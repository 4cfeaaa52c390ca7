import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { describeWithSamples, SAMPLES } from '../../../tools/testing/index.ts';
import { gaussianDb, load, RAD, steps, table } from './patterns.ts';

// A lopsided beam, so that a mirrored reading shows: −12 dB at −4°, 0 dB on the axis, and −3 dB at +4°.
const beam = (angle) => (angle < 0 ? -0.75 : -0.1875) * angle ** 2;
const angles = steps(-6, 12, 2);
const each = (row) => angles.map(row).join('\n');
const plain = table(angles, beam);
const downward = each((angle) => `${-angle},${beam(angle)}`);
const fromZenith = each((angle) => `${90 - angle},${beam(angle)}`);
const twoWay = table(angles, (angle) => 2 * beam(angle));

const cut = (plane, polarization, level) =>
  `PATCUT:,${plane}\nPOLARI:,${polarization}\nNUPOIN:,${angles.length}\nFSTLST:,-6,12\n${table(angles, level)}\n`;
const adf = (units, ...parts) => `REVNUM:,TIA/EIA-804-B\nGUNITS:,${units}\nPATFRE:,460\n${parts.join('')}ENDFIL:,EOF\n`;
const flat = () => 0;
const twoFrequencies = adf('DBI/DBR', cut('V', 'V/V', flat), 'PATFRE:,900\n', cut('V', 'V/V', beam));

/** Rows over theta and phi, for a beam that points along y with z up. */
const upright = (row) =>
  [0, 90, 180, 270].flatMap((phi) => angles.map((angle) => row(90 - angle, phi, beam(angle) - (phi === 90 ? 0 : 40))));
/** The same beam along z, with y up. */
const alongZ = [0, 90, 180, 270].flatMap((phi) =>
  steps(0, 12, 2).map((theta) => `${theta},${phi},${phi === 90 ? beam(theta) : phi === 270 ? beam(-theta) : -theta}`),
);

describe('the same beam is read', () => {
  it.each([
    ['under depression angles', `Depression angle (deg),Gain (dB)\n${downward}`],
    ['under "positive down"', `"Elevation (deg, positive down)",dB\n${downward}`],
    ['under "negative down"', `Angle (negative down),dB\n${plain}`],
    ['below a title that gives the direction', `# Angles are positive downward\n${downward}`],
    ['with angles: depression', downward, { angles: 'depression' }],
    ['under zenith angles', `Zenith angle,dB\n${fromZenith}`],
    ['under theta', `Theta [deg],Gain [dBi]\n${fromZenith}`],
    ['under theta, with its axis at 90°', `Theta [deg],Gain [dBi]\n${fromZenith}`, { axis_deg: 90 }],
    ['under theta from the boresight', `Theta [deg],Gain [dBi]\n${plain}`],
    ['with angles: zenith', fromZenith, { angles: 'zenith' }],
    ['from two-way gain', `Angle,Two-way gain (dB)\n${twoWay}`],
    ['from a two-way title', `Two-way elevation pattern\n${twoWay}`],
    ['from a two-way radio', `Antenna for two-way radio\n${plain}`],
    ['with two_way', twoWay, { two_way: true }],
    ['from one-way gain beside two-way', `deg,2-way dB,1-way dB\n${table(angles, (a) => 2 * beam(a), beam)}`],
    [
      'below a table of details',
      `Model,Frequency (MHz),Gain (dBi),Width,Tilt\nTest,2450,18,36,0\n\nAngle (Degrees),Azimuth Gain (dBi),Elevation Gain (dBi)\n${table(angles, flat, beam)}`,
    ],
    ['below details that are all numbers', `Frequency,Tilt\n245,3\nAngle,dB\n${plain}`],
    ['below labelled details', `Band,2300,2700\nGain,17,18\nTilt,0,10\n${plain}`],
    ['with units in the next cells', each((angle) => `${angle * RAD * 1000},mrad,${beam(angle) + 30},dBi`)],
    ['in minutes of arc', `Angle (arcmin),dB\n${each((angle) => `${angle * 60},${beam(angle)}`)}`],
    ['in radians by its title', `Angles in radians\n${each((angle) => `${angle * RAD},${beam(angle)}`)}`],
    ['from a chosen column', `deg,2.7 GHz dB,2.9 GHz dB\n${table(angles, flat, beam)}`, { column: '2.9 GHz' }],
    ['from TIA-804', adf('DBD/DBR', cut('H', 'V/V', flat), cut('V', 'V/H', flat), cut('V', 'V/V', beam))],
    [
      'from linear TIA-804',
      adf(
        'DBI/LIN',
        cut('EL', 'H/H', (angle) => 10 ** (beam(angle) / 20)),
      ),
    ],
    ['from one frequency of TIA-804', twoFrequencies, { frequency_mhz: 880 }],
    [
      'from HFSS',
      ['Phi[deg],Theta[deg],dB(GainTotal)', ...upright((theta, phi, db) => `${phi},${theta},${db}`)].join('\n'),
    ],
    [
      'from CST',
      [
        'Theta [deg.]  Phi   [deg.]  Abs(Dir.)[dBi   ]   Abs(Theta)[dBi   ]  Phase(Theta)[deg.]  Abs(Phi  )[dBi   ]  Phase(Phi  )[deg.]  Ax.Ratio[dB    ]',
        '-'.repeat(80),
        ...upright((theta, phi, db) => `  ${theta}   ${phi}   ${db}  -5  ${theta * 3}  -7  10  40`),
      ].join('\n'),
    ],
    ['from a beam along z', ['theta,phi,gain_db', ...alongZ].join('\n'), { phi_deg: 90 }],
    [
      'from azimuth and elevation',
      ['az,el,dB', ...upright((theta, phi, db) => `${phi},${90 - theta},${db}`)].join('\n'),
    ],
  ])('%s', async (_, content, options?) => {
    const { db } = await load(content, options);
    // The curve may rise a little between the samples at the peak, so levels are taken from the axis.
    expect([-4, 4].map((angle) => db(angle) - db(0))).toEqual([-12, -3].map((level) => expect.closeTo(level, 6)));
  });
});

it('halves a two-way phase, through its wraps', async () => {
  const wrapped = (angle) => ((((40 * angle) % 360) + 540) % 360) - 180;
  const { field } = await load(`deg,two-way dB,phase\n${table(steps(-9, 9, 1), gaussianDb(9), wrapped)}`);
  expect(Math.atan2(field(7).im, field(7).re) / RAD).toBeCloseTo(-140, 3);
});

it.each([
  [`1.1,130.0\n${table(steps(-10, 6, 1), (angle) => 0.9 ** Math.abs(angle))}`, /^beam:1: This is a SPLAT!/],
  [`0,0\n${table(steps(-10, 6, 1), (angle) => 0.9 ** Math.abs(angle))}`, /SPLAT!/, { unit: 'voltage' }],
  [`0\n${table(steps(-10, 6, 1), (angle) => 0.9 ** Math.abs(angle))}`, /SPLAT!/, { file: 'a.el', unit: 'voltage' }],
  [`1.1,130\n${plain}`, /^beam:1: The first row \(1.1, 130\) fits neither/],
  [`Azimuth angle,dB\n${plain}\nElevation angle,dB\n${plain}`, /^beam:12: A second table starts here/],
  [`sin(theta),dB\n${plain}`, /angles are given as "sin"/],
  ['2,down,-3\n0,up,0\n1,up,-1', /followed by "down"/],
  [['theta,phi,gain_db', ...alongZ].join('\n'), /which phi is upward.*phi_deg/],
  [['theta,phi,gain_db', ...alongZ].join('\n'), /no cut at 45°/, { phi_deg: 45 }],
  [`deg,a dB,b dB\n${table(angles, flat, beam)}`, /headings read as "deg", "a db", "b db"/, { column: 'c' }],
  [twoFrequencies, /patterns at 460, 900 MHz/],
  [adf('DBI/DBR', cut('H', 'V/V', flat)), /no co-polar elevation cut.*H V\/V/],
  [adf('DBI/DBR', cut('V', 'V/V', beam)).slice(0, -30), /states 10 points and has [78]/],
])('refuses what it cannot be sure of (%#)', async (content, message, options?) => {
  await expect(load(content, options)).rejects.toThrow(message);
});

describeWithSamples("vendors' patterns", () => {
  // The differences are between two of the file's own lines.
  it.each([
    ['example.adf', 7, 0, -0.511],
    ['example.adf', -179, 0, -10.358],
    ['KP-2SX4-33.csv', -179, -176, -16.541 + 23.738],
  ])('%s at %i°', async (name, angleDeg, fromDeg, differenceDb) => {
    const { db } = await load(readFileSync(join(SAMPLES, 'data/antennas', name)));
    expect(db(angleDeg) - db(fromDeg)).toBeCloseTo(differenceDb, 2);
  });
});
