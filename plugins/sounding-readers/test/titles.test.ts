// Positions, elevations and times as vendors and people write them.
import { describe, expect, it } from 'vitest';
import { table } from './formats.ts';
import { openSoundings, read } from './helpers.ts';
import { CLEAN, expectAscent, HEADER } from './same-air.ts';

const WITHOUT_HEIGHTS = table('pressure_hPa,temperature_C,dewpoint_C', ([p, , t, td]) => [p, t, td]);

describe('a position above the header', () => {
  it.each([
    "Latitude: 33°57' S\nLongitude: 70°36' W",
    'Latitude: 33°57′00″S\nLongitude: 070°36′00″W',
    'Latitude: 33°57\'00"S\nLongitude: 70°36\'00" W',
    'Latitude: 33.95 South\nLongitude: 70.60 West',
    'LAT, 33.95, S\nLON, 70.60, W',
    'LAT,33,57,S\nLON,70,36,W',
    'Lat = S 33 57.0\nLong = W 70 36.0',
    'lat 33:57:00S lon 70:36:00W',
    'Latitude: 33d57m00s S\nLongitude: -70d36m00s',
    'Latitude: 33-57S   Longitude: 070-36W',
    'Latitude: 33 deg 57 min S\nLongitude: 70 deg 36 min W',
    'Latitude (°S): 33,95\nLongitude (°W): 70,6',
    'Latitude [deg N]: −33.95\nLongitude [deg E]: 289.4',
    'Latitude: 33.95 (southern hemisphere)\nLongitude: 70.6 (positive west)',
    'Latitud: 33.95 Sur\nLongitud: 70.6 Oeste',
    'latitude,-33.95,"units=deg"\nlongitude,-70.6,"units=deg"',
    'latitude_rad: -0.59253928\nlongitude_rad: -1.23220245',
    'Release point latitude   \t33.950000°S\nRelease point longitude  \t70.600000°W',
    '# Santo Domingo, lat: -33.95, lon: -70.6, operator: Ana',
    'Burst latitude: -34.5\nBurst longitude: -69\nLaunch latitude: -33.95\nLaunch longitude: -70.6',
    "Position: 33°57'S 70°36'W",
    'Lat/Lon: -33.95, -70.6',
    'South latitude: 33.95\nLongitude W: 70.6',
    'Latitude 33.95 South Longitude 70.6 West',
    'Latitude: 33.95\nLongitude: 70.6\nHemisphere: S W',
    "Latitude: -33.95 (33°57' S)\nLongitude: 70.6 W Santo Domingo",
    'Latitude: -33.95 - Longitude: -70.6 # from the map',
    'lat=-33.95 lon=-70.6 id=85586',
    '# {"lat": -33.95, "lon": -70.6}',
    'Station,Latitude,Longitude\nCoast,33.95 S,70.6 W',
  ])('is read whole from %j', async (title) => {
    const { place } = await expectAscent(`${title}\n${CLEAN}`);
    expect(place).toEqual({ latitude: expect.closeTo(-33.95, 5), longitude: expect.closeTo(-70.6, 5) });
  });

  it.each([
    "33°75' S",
    '33.95 W',
    '3357.00 S',
    "33.95 (33°57' S)",
    '33.5 57 S',
    '33.95 Z',
    '33.95 below the equator',
    '129.4',
  ])('is refused as %j', (latitude) =>
    expect(read(`Latitude: ${latitude}\nLongitude: 70.6\n${CLEAN}`)).rejects.toThrow(/:1: .* has no one clear meaning/),
  );

  it('need not be readable if the scenario gives it', async () => {
    const stations = { a: { latitude: 36, longitude: -97 } };
    const { atmosphere } = await openSoundings({ 'a.csv': `Latitude: 3357.00 S\n${CLEAN}` }, { stations });
    expect(atmosphere.stations[0]).toMatchObject(stations.a);
  });

  it("is each table's own, where several are run together", async () => {
    const launch = (id, latitude) => `Station: ${id}\nLatitude: ${latitude}\nLongitude: 10\n${CLEAN}\n`;
    const { place } = await expectAscent(launch('North Cape', 71) + launch('North Sea', 55), { station: 'north sea' });
    expect(place).toEqual({ latitude: 55, longitude: 10 });
  });
});

describe('an elevation above the header', () => {
  it.each([
    'Elevation: 1050 ft',
    "Elevation: 1050'",
    'ELEV, 1050, F',
    'Elevation (feet): 1050',
    'elevation_ft = 1050',
    'Elevation: 1 050 feet above sea level',
    'Station height: 0.32 km',
    'Elevation: 320,04 m (barometer)',
    'Release point height from sea level \t320.0 m',
    'Elevation: 320 m (1050 ft)',
    'altitude,320,"units=m"',
  ])('is read whole from %j', async (title) => {
    expect((await read(`${title}\n${WITHOUT_HEIGHTS}`)).levels[0].heightM).toBeCloseTo(320, 0);
  });

  it.each([
    'Elevation: 1,050 ft',
    'Elevation: 1.050 m',
    'Elevation,1,050,ft',
    'Elevation: 350 yd',
    'Elevation (m): 1050 ft',
    'Elevation: 2 m AGL',
  ])('is refused as %j', (title) =>
    expect(read(`${title}\n${WITHOUT_HEIGHTS}`)).rejects.toThrow('has no one clear meaning'),
  );
});

describe('a time', () => {
  it.each([
    'Balloon release date and time \t2021-03-14T00:00:00',
    'DTG, 2021-03-14 00:00:00',
    'Date: 14 Mar 2021\nTime: 00:00 UTC',
    'Launch time: 2021-03-14 09:00 KST',
    'Launch time (JST): 2021-03-14 09:00',
    'Launch time, 2021-03-13, 7:00 PM -05:00',
    'Local time: 2021-03-14 09:00\nUTC time: 2021-03-14 00:00',
    'End time: 2021-03-14 02:00\nStart time: 2021-03-14 00:00',
    'Year,2021\nMonth,03\nDay,14\nHour,00\nMinute,00',
  ])('is read whole from %j', async (title) => {
    expect(await read(`${title}\n${CLEAN}`)).toMatchObject({ time: '2021-03-14T00:00Z', warning: '' });
  });

  it.each([
    'Time: 2021-03-14 09:00 CST',
    'Time, 2021-03-14 09:00, IST',
    'Time: 03/04/2021 09:00',
    'Time (BST): 2021-03-14 09:00',
  ])('is left unread, with a warning, as %j', async (title) => {
    expect(await read(`${title}\n${CLEAN}`)).toMatchObject({
      time: undefined,
      warning: expect.stringContaining('unclear'),
    });
  });

  it('is doubted where a spreadsheet has left a count of days', async () => {
    expect((await read(table(`time,${HEADER}`, (level) => [44_269.5, ...level]))).warning).toContain(
      '"44269.5", is unclear',
    );
  });

  it('takes the zone from its heading', async () => {
    expect((await read(table(`time (KST),${HEADER}`, (level) => ['2021-03-14 09:00', ...level]))).time).toBe(
      '2021-03-14T00:00Z',
    );
    expect((await read(table(`time (local),${HEADER}`, (level) => ['2021-03-14 09:00', ...level]))).warning).toContain(
      'local',
    );
  });
});

describe('a position in columns', () => {
  it.each([
    ['Lat/N,Long/E', ["33°57.000'S", "070°36.000'W"]],
    ['lat,NS,lon,EW', [33.95, 'S', 70.6, 'W']],
    ['lat_deg,lat_min,,lon_deg,lon_min,', [33, 57, 'S', 70, 36, 'W']],
    ['Latitude (deg S),Longitude (degrees west)', [33.95, 70.6]],
    ['lats,lons', [-33.95, -70.6]],
    ['latitude (degrees),longitude (degrees)', [-33.95, -70.6]],
    ['latitude (rad),longitude (rad)', [-0.59253928, -1.23220245]],
  ])('is read whole under %s', async (headings, cells) => {
    const { place } = await expectAscent(table(`${headings},${HEADER}`, (level) => [...cells, ...level]));
    expect(place).toEqual({ latitude: expect.closeTo(-33.95, 5), longitude: expect.closeTo(-70.6, 5) });
  });

  it('is refused in brackets, which may mean a minus', () =>
    expect(read(table(`lat,lon,${HEADER}`, (level) => [35.18, '(97.44)', ...level]))).rejects.toThrow(
      'is not a longitude',
    ));

  it("is in radians in Meteomodem's files, and is doubted wherever else it could be", async () => {
    const cor = (latitude, longitude) =>
      table('Time,Altitude,Latitude,Longitude,DP,T,U,Press', ([p, z, t, td]) => [
        80_000,
        z,
        latitude,
        longitude,
        td,
        t,
        50,
        p,
      ]).replaceAll(',', '\t');
    expect((await expectAscent(cor('+00.292000', '-00.400000'))).place.latitude).toBeCloseTo(16.7304, 4);
    expect((await expectAscent(cor('0.292', '-0.4'))).warning).toContain('radians');
  });
});
