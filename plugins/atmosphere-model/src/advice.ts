// The remedies that tell a user what to download.

export const HUMIDITY_ADVICE =
  'Download humidity on the same levels: "Specific humidity" (q) for ERA5 and the IFS, and SPFH or RH for GFS, HRRR and NAM.';

export const LEVELS_ADVICE =
  'Download temperature, humidity and geopotential on every pressure level from 1000 to 100 hPa: t, q and z for ERA5 ' +
  'and the IFS, and TMP, SPFH or RH, and HGT for GFS, HRRR and NAM.';

export const HYBRID_ADVICE =
  'Download t and q on every model level down to the lowest, which is 137 in ERA5 and the IFS, and z and lnsp on level 1.';

/** Where a fault lies that is in no one file. */
export const IN_FILES = { key: 'atmosphere.files' };
