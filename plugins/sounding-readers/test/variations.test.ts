// Headings and logs as vendors and people write them. Each holds the same air, unless it says otherwise.
import { describe, expect, it } from 'vitest';
import { ASCENT, csv, gsd, table, zip } from './formats.ts';
import { openSoundings, read, steps } from './helpers.ts';
import { CLEAN, expectAscent, HEADER } from './same-air.ts';

/** Bolton's formula, which is not the product's. */
const vapourHpa = (celsius) => 6.112 * Math.exp((17.67 * celsius) / (celsius + 243.5));
const percent = (t, td) => ((100 * vapourHpa(td)) / vapourHpa(t)).toFixed(2);
const specific = (p, td) => (0.622 * 1.004 * vapourHpa(td)) / (p - 0.378 * vapourHpa(td));
const spaced = (widths, ...rows) =>
  rows.map((cells) => cells.map((cell, at) => `${cell}`.padStart(widths[at] ?? widths.at(-1))).join('')).join('\n') +
  '\n';

describe('headings', () => {
  it.each([
    [
      'Filtered Pressure (mb),Filtered Altitude (m),Raw Temperature,Filtered Temperature,Filtered Dewpoint',
      ([p, z, t, td]) => [p, z, t + 3, t, td],
    ],
    ['Height,Press0,Temp0,Humi0,N', ([p, z, t, td]) => [z, p, t, percent(t, td), 8]],
    ['Height,V,,,Press0,Temp0,Humi0,N', ([p, z, t, td]) => [z, 3, 1, p, t, percent(t, td), 8]],
    ['t,p,z,T,RH', ([p, z, t, td], row) => [5 * row, p, z, t, percent(t, td)]],
    ['t (s),p,z,T,H (%)', ([p, z, t, td], row) => [5 * row, p, z, t, percent(t, td)]],
    [`Our report,,,\n${HEADER}`, (level) => level],
    [`${HEADER},elevation_m\n-,m,-,-,m`, (level) => [...level, 100]],
    ['P,Z,T,U', ([p, z, t, td]) => [p, z, t, percent(t, td)]],
    ['pressure_level,z,t,q,r,u,v', ([p, z, t, td]) => [p, 9.80665 * z, t + 273.15, specific(p, td), 50, 45, 3]],
    [
      'pressure,nonCoordinateGeopotential,airTemperature,dewpointTemperature',
      ([p, z, t, td]) => [100 * p, 9.80665 * z, t + 273.15, td + 273.15],
    ],
    ['Press,Temp,RelHum,GPM_MSL\nhPa,C,%,m', ([p, z, t, td]) => [p, t, percent(t, td), z]],
    [
      'Fields,Pressure,altitude,gpsalt,Temperature,RH\nUnits,mb,m,m,deg C,%',
      ([p, z, t, td]) => ['Data', p, '', z / (1 - z / 6_356_766), t, percent(t, td)],
    ],
    ['PRS_HWC,GPH,TEM,DPT,DTD', (level) => [...level, 999_999]],
    ['Luftdruck (hPa),Höhe (m),Temperatur (°C),Taupunkt (°C)', (level) => level],
    ['Presión,Altura,Temperatura,Punto de rocío', (level) => level],
    ['気圧(hPa),ジオポテンシャル高度(m),気温(℃),相対湿度(%)', ([p, z, t, td]) => [p, z, t, percent(t, td)]],
    ['P (0.1 hPa),Z,T (0.1 °C),Td (0.1 °C)', ([p, z, t, td]) => [10 * p, z, 10 * t, 10 * td]],
    ['p,height,unit,t,td', ([p, z, t, td]) => [p, z / 0.3048, 'ft', t, td]],
    ['p,z,Temp1,Temp2,td', ([p, z, t, td]) => [p, z, t, t + 0.2, td]],
    [
      'Heights are in feet, temperatures in Fahrenheit\np,z,T,Td',
      ([p, z, t, td]) => [p, z / 0.3048, 1.8 * t + 32, 1.8 * td + 32],
    ],
    [
      'ELEV, 90, M\nMOISTURE, RH\nGPM, AGL\nPRES, TEMP, TD, GPM',
      ([p, z, t, td]) => [p, t, percent(t, td), z / (1 - z / 6_356_766) - 90],
    ],
    [`Missing value: 77\n${HEADER}\n980,270,77,77`, (level) => level],
  ])('are understood in %j', (header, write) => expectAscent(table(header, write)));

  it.each([
    [
      ['Elapsed time', 'HeightMSL', 'P', 'Temp', 'Dewp'],
      ['s', 'm', 'hPa', '°C', '°C'],
      [12, 10, 7, 6],
      ([p, z, t, td]) => [0, z, p, t, td],
    ],
    [
      ['Virtual Temp', 'Temp', 'Dew point', 'P', 'Height'],
      ['deg C', 'deg C', 'deg C', 'hPa', 'm'],
      [12, 7, 10, 7],
      ([p, z, t, td]) => [t + 2, t, td, p, z],
    ],
    [
      ['Press', 'Temp', 'Dewp', 'Alt_MSL', 'UTC_Time'],
      ['hPa', '°C', '°C', 'm', 'hr:min:s'],
      [15],
      ([p, z, t, td]) => [p, t, td, z, '12:56:49 AM'],
    ],
    [
      ['Press', 'Temp', 'Dewp', 'Alt', 'Lat', 'Lon'],
      ['hPa', '°C', '°C', 'm', '', ''],
      [15],
      ([p, z, t, td]) => [p, t, td, z, '45.5 N', '73.1 W'],
    ],
  ])('are told apart by their spacing in %j', (names, units, widths, write) =>
    expectAscent(
      `Terminating altitude \t20372 m\nSounding length \t01:03:25\n\n${spaced(widths, names, units, ...ASCENT.map(write))}`,
    ),
  );

  it('take a refractive index for what it is', async () => {
    expect((await read('height_m,n\n20,1.0003523\n1520,1.0002493\n')).levels[0].nUnits).toBeCloseTo(352.3, 6);
  });

  it.each([
    ['height_m,N\n20,4\n1500,4\n', /N = 4.0 at 20 m, which no real air has.*took height from "height_m"/],
    [table('p,z,T,moisture,N', ([p, z, t]) => [p, z, t, 1, 200]), /N = 200.0/],
    ['p,z,t,rh\n1000,100,0,50\n988,200,25,20\n977,300,50,5\n', /warms by 50 K/],
    [
      table('p,z,Temp1,Temp2,td', ([p, z, t, td]) => [p, z, t + 9, t, td]),
      /Two columns.*"Temp1" \(column 3\) and "Temp2"/,
    ],
    [table('p,z,t,u,v', ([p, z, t]) => [p, z, t, 45, 3]), /no column of humidity.*"u", "v"/],
    [CLEAN.replace('1000,', '#DIV/0!,'), /:2: pressure_hPa: "#DIV\/0!" is not a number/],
    [table('p,z,t,q', ([p, z, t]) => [p, z, t, 1]), /no humidity/],
    [
      CLEAN + table('height_m,pressure_hPa,dewpoint_C,temperature_C', ([p, z, t, td]) => [z, p, td, t]),
      /:9: A second table/,
    ],
  ])('are refused where the values do not bear them out, case %#', (content, cause) =>
    expect(read(content)).rejects.toThrow(cause),
  );
});

describe('naming the columns', () => {
  const ODD = table('A,B,C,D,T', ([p, z, t, td]) => [100 * p, z / 0.3048, t + 273.15, td, 5]);
  const columns = { pressure_pa: 'A', height_ft: 'b', temperature_k: 'C', dew_point_c: '4' };

  it('is what a refusal points to', () =>
    expect(read(ODD)).rejects.toThrow(/not understand the headings "A", "B", "C", "D".*--column.*atmosphere\.columns/));

  it('reads any table, in the units of the keys, and says so', async () => {
    const taken = (await expectAscent(`Our launch\n${ODD}`, { columns })).columns;
    expect(taken.map(({ heading, unit }) => `${heading} ${unit}`)).toEqual(['A Pa', 'B ft', 'C K', 'D °C']);
  });

  it('reads a table that has no header', () =>
    expectAscent(ODD.replace(/.*\n/, ''), {
      columns: { pressure_pa: '1', height_ft: '2', temperature_k: '3', dew_point_c: '4' },
    }));

  it('outranks what would be guessed', async () => {
    const content = table(`${HEADER},wet`, ([p, z, t, td]) => [p, z, t, td - 9, percent(t, td)]);
    await expectAscent(content, { columns: { relative_humidity_percent: 'wet' } });
  });

  it('applies to those files of a scenario that have the headings', async () => {
    const files = { 'odd.csv': `lat: 36, lon: -97\n${ODD}`, 'plain.csv': csv() };
    const named = { ...columns, dew_point_c: 'D' };
    expect((await openSoundings(files, { columns: named })).atmosphere.stations).toHaveLength(2);
  });

  it.each([
    [{ temperature_c: 'Tmep' }, /--column: No column "Tmep" was found for temperature_c/],
    [{ warmth_c: 'temperature_C' }, /"warmth_c" is not a quantity/],
    [{ pressure_psi: 'pressure_hPa' }, /"pressure_psi" is not a quantity and a unit/],
  ])('refuses %j', (named, cause) => expect(read(CLEAN, { columns: named })).rejects.toThrow(cause));
});

describe('logs', () => {
  // The ICAO standard atmosphere, raised to 1000 hPa at the ground.
  const rowAt = (heightM, warmer = 0) => {
    const temperatureK = 288.15 - 0.0065 * heightM;
    return [(1000 * (temperatureK / 288.15) ** 5.25588).toFixed(1), temperatureK - 273.15 + warmer, 0].join();
  };
  const log = (...rows) => `elevation: 100\np,T,RH (%)\n${rows.join('\n')}\n`;

  it.each([4, 600])('drop %d rows from before the launch', async (count) => {
    const indoors = Array.from({ length: count }, (_, row) => rowAt((row % 2) - 1, 8));
    const { levels, note } = await read(log(...indoors, ...steps(0, 1000, 5).map((heightM) => rowAt(heightM))));
    expect([levels[0].temperatureC, levels.length]).toEqual([15, 201]);
    expect(note).toContain(`${count} rows from before the launch`);
  });

  it('keep the whole of a slow climb', async () => {
    expect((await read(log(...steps(0, 300, 0.3).map((heightM) => rowAt(heightM))))).levels[0].pressureHpa).toBe(1000);
  });

  it.each([
    ['-1', '', 1001.3, /no pressures.*hydrostatic/],
    ['', 'Surface pressure: 1000 hPa\n', 1000, /^$/],
  ])('derive pressure where its cells are %j and the title is %j', async (cell, title, groundHpa, warning) => {
    const sounding = await read(title + table('alt,temp,dewpoint,pressure', ([, ...rest]) => [...rest, cell]));
    expect(sounding.levels[0].pressureHpa).toBeCloseTo(groundHpa, 1);
    expect(sounding.levels[4].pressureHpa / groundHpa).toBeCloseTo(0.7, 2);
    expect(sounding.warning).toMatch(warning);
  });

  it('are one launch where pressures are rounded', async () => {
    const aloft = [
      '15,28400,-43.7',
      '15,28600,-46.2',
      '9,31700,-38.2',
      '9,32100,-32.2',
      '7,33500,-29.8',
      '7,33900,-33.2',
    ];
    const upper = ['100,16400,-64', '50,20700,-60', '20,26600,-48', ...aloft].map((row) => `${row},-80\n`);
    expect((await read(CLEAN + upper.join(''))).levels.at(-1).pressureHpa).toBe(7);
  });

  it('are of one station however its accents are encoded', () =>
    expectAscent(table(`station,${HEADER}`, (level, row) => ['Café'.normalize(row % 2 ? 'NFC' : 'NFD'), ...level])));

  it("may have whole hectopascals in GSD's format", () => expectAscent(gsd(1)));

  it('may lie in an archive beside other files', async () => {
    expect((await expectAscent(zip({ 'README.txt': 'Our launch.', 'a.csv': CLEAN }))).warning).toContain('README.txt');
  });
});

it('warns of each station that is far from the radar and from the rest', async () => {
  const at = (id, latitude, longitude) => [`${id}.csv`, csv({ id, latitude, longitude })];
  const files = [at('A', 36, -97), at('B', 39, -95), at('C', 33, -101), at('East', 36, 97), at('South', -36, -97)];
  const { warnings } = await openSoundings(Object.fromEntries(files));
  expect(warnings.map((warning) => /^The sounding (\w+) .* far from the other stations/.exec(warning)?.[1])).toEqual([
    'South',
    'East',
  ]);
});
