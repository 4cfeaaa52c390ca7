title: Inverse distance keeps a constant field constant
group: Interpolation between soundings
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 100
    frequency_ghz: 3
  atmosphere:
    type: soundings
    files: [one-profile.csv]
    interpolator: { type: idw }
check:
  type: shared-by-stations
  ranges_km: [60, 400]
  heights_m: { from: 0, to: 4000, step: 50 }
source: >-
  The one synthetic profile that all five stations report, among them and far beyond them.
tolerances:
  n_units: { worst: 0.000001 }
reason: >-
  It holds exactly, so this allows only for rounding.
