title: Inverse distance invents no vertical gradient
group: Interpolation between soundings
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 100
    frequency_ghz: 3
  atmosphere:
    type: soundings
    files: [five-stations.csv]
    interpolator: { type: idw }
check:
  type: shared-by-stations
  ranges_km: [60, 400]
  heights_m: { from: 25, to: 3975, step: 50 }
source: >-
  The five synthetic stations differ by up to 45 N-units, but have the same gradient outside two layers. Weights that
  changed with height would alter it.
tolerances:
  n_units_per_km: { worst: 0.001 }
reason: >-
  It holds exactly, so this allows only for rounding. A duct needs −157 per km.
