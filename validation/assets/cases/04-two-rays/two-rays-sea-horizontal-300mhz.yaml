title: Sea, horizontal, 300 MHz
group: Two rays
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 40
    frequency_ghz: 0.3
    antenna: { type: gaussian, beamwidth_deg: 10 }
  scan: { elevation_deg: 0 }
  atmosphere: { type: exponential, surface_n_units: 0 }
  earth_radius_km: 1e9
check:
  type: two-rays
  ranges_km: 10
  heights_m: { from: 2, to: 600, step: 2 }
  above_db: -15
source: >-
  The direct ray and its image in a flat earth, each with the antenna's gain, and Fresnel's coefficient for εr 80 and
  5 S/m.
tolerances:
  propagation_factor_db: { mean: 0.2 }
reason: >-
  The sum is exact for a far field, but a slight shift of a lobe is many decibels in a null, so the mean is taken
  above −15 dB.
