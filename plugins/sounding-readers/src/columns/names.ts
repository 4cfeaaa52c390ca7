// The names that people and programs give to columns. Where a table has two names of one list, the earlier one wins.
// A name that ends in `!` counts only with a unit, and one that ends in `?` only if its values bear it out.
import type { ColumnTaken } from '@anaprop/plugin';
import * as unit from './units.ts';

export type Quantity = Exclude<ColumnTaken['gives'], LaunchRole>;

/** What a column says about its launch, and not about its level. */
export type LaunchRole =
  | 'station'
  | 'time'
  | 'date'
  | 'year'
  | 'month'
  | 'day'
  | 'hour'
  | 'minute'
  | 'latitude'
  | 'longitude'
  | 'elevation'
  | 'surface';
export type Role = Quantity | LaunchRole;

export const QUANTITIES: Record<Quantity, readonly [names: string, units: unit.Units]> = {
  pressureHpa: [
    'pressure airpressure pres press p prs pressurelevel plev isobaricinhpa barometricpressure atmosphericpressure baro ' +
      'pppp aep level luftdruck druck pression presion pressao pressione давление 기압 気圧 气压',
    unit.PRESSURE,
  ],
  heightM: [
    'geopotentialheight noncoordinategeopotentialheight geopotentialaltitude geopoalt geopotheight geopot gph gh ' +
      'height hght hgt altitude alt ht z h geopotential noncoordinategeopotential gpm gpheight geopotalt aegpm ' +
      'geopotentiel geopotencial hohe hoehe hauteur altura altitud quota высота 고도 ジオポテンシャル高度 高度 位势高度',
    unit.LENGTH,
  ],
  geometricHeightM: [
    'geometricheight geometricaltitude gpsheight gpsaltitude gpsalt gnssheight gnssaltitude geomheight',
    unit.LENGTH,
  ],
  aboveGroundM: ['agl', unit.LENGTH],
  temperatureC: [
    'temperature airtemperature temp airtemp drybulbtemperature drybulb tdry tair tmp ta t tem tt ttt aett ' +
      'lufttemperatur temperatur temperatura температура 기온 気温 气温 温度',
    unit.TEMPERATURE,
  ],
  dewPointC: [
    'dewpoint dewpointtemperature dewpointtemp dewtemp dewpt dwpt dewp tdew dew dpt dwp td dp aetd taupunkt ' +
      'taupunkttemperatur pointderosee puntoderocio pontodeorvalho точкаросы 이슬점 이슬점온도 노점 노점온도 露点 露点温度',
    unit.TEMPERATURE,
  ],
  depressionC: [
    'dewpointdepression dewptdepression dewdepression depression dpdp dpd ttd tdd dtd taupunktdifferenz 温度露点差 湿数',
    unit.TEMPERATURE_DIFFERENCE,
  ],
  vapourHpa: [
    'vapourpressure vaporpressure watervapourpressure watervaporpressure vappress vp dampfdruck e!',
    unit.PRESSURE,
  ],
  humidityPercent: [
    'relativehumidity relhumidity relhum relh rhum rh humidity hum humi humid rhu hur aerf relativefeuchte relfeuchte ' +
      'luftfeuchte feuchte humiditerelative humidite humedadrelativa humedad umidaderelativa umidade umidita ' +
      'влажность 상대습도 습도 相対湿度 相对湿度 湿度 hr! rf! h! u? r?',
    unit.PERCENT,
  ],
  mixingGPerKg: [
    'mixingratio humiditymixingratio watervapourmixingratio watervapormixingratio mixratio mixr mr r! w!',
    unit.MASS_RATIO,
  ],
  specificGPerKg: ['specifichumidity spfh hus q?', unit.MASS_RATIO],
  nUnits: ['refractivity radiorefractivity refractivityn nunits refractiveindex n?', unit.REFRACTIVITY],
  mUnits: ['modifiedrefractivity modifiedrefractivitym modrefractivity munits m?', unit.MODIFIED_REFRACTIVITY],
};

export const LAUNCH_ROLES: Record<LaunchRole, readonly [names: string, units?: unit.Units]> = {
  station: [
    'station stationid stationnumber stationno wmo wmoid wmostationid stn stid stnm site siteid stationname stationidc ' +
      'stationsid 지점 지점번호 지점명 区站号',
  ],
  time: [
    'nominaltime launchtime releasetime datetime timestamp validtime valid obstime datadatetime time utc utctime gmttime ' +
      'messdatum zeit heure hora 일시 日時',
  ],
  date: ['date launchdate utcdate datum fecha'],
  year: ['year yyyy yeardata jahr 年'],
  month: ['month mon mondata monat 月'],
  day: ['day daydata 日'],
  hour: ['hour hourdata stunde 時 时'],
  minute: ['minute'],
  latitude: ['stationlatitude latitude lat latitud breite 위도 緯度 纬度', unit.LATITUDE],
  longitude: ['stationlongitude longitude lon long lng longitud lange laenge 경도 経度 经度', unit.LONGITUDE],
  elevation: ['stationelevation stationheight stationaltitude elevation elev', unit.LENGTH],
  surface: ['surfaceflag 지상flag 지상'],
};

/** Words before a name that leave its meaning as it is. The earlier ones are preferred, so filtered beats raw. */
export const QUALIFIERS =
  'filtered corrected smoothed calculated computed derived observed measured ambient geodetic geodet sonde ptu mean gps rawptu raw'.split(
    ' ',
  );

export const QUANTITY_NAMES = Object.keys(QUANTITIES) as Quantity[];
export const HEIGHTS = ['heightM', 'geometricHeightM', 'aboveGroundM'] as const;
export const HUMIDITIES = [
  'dewPointC',
  'depressionC',
  'vapourHpa',
  'humidityPercent',
  'mixingGPerKg',
  'specificGPerKg',
] as const;
export const REFRACTIVITIES = ['nUnits', 'mUnits'] as const;

export const isQuantity = (role: Role): role is Quantity => role in QUANTITIES;
export const isAmong = (roles: readonly Role[], role: Role): boolean => roles.includes(role);
export const unitsOf = (role: Role): unit.Units | undefined =>
  (isQuantity(role) ? QUANTITIES[role] : LAUNCH_ROLES[role])[1];
