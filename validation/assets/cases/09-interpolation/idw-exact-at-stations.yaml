title: Inverse distance is exact at the stations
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
  type: exact-at-stations
  heights_m: { from: 0, to: 4000, step: 50 }
source: >-
  Each station's own profile. The five soundings are synthetic.
tolerances:
  n_units: { worst: 0.000001 }
reason: >-
  It holds exactly, so this allows only for rounding.
