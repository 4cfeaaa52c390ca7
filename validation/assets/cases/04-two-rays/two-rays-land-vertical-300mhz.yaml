title: Land, vertical, 300 MHz
group: Two rays
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 140
    frequency_ghz: 0.3
    polarization: vertical
    antenna: { type: gaussian, beamwidth_deg: 10 }
  scan: { elevation_deg: 0 }
  atmosphere: { type: exponential, surface_n_units: 0 }
  earth_radius_km: 1e9
  terrain: { type: profile, ranges_km: [0], heights_m: [100] }
check:
  type: two-rays
  ranges_km: 10
  heights_m: { from: 102, to: 700, step: 2 }
  above_db: -15
source: >-
  The direct ray and its image in a flat earth, each with the antenna's gain, and Fresnel's coefficient for εr 2 and
  0.01 S/m.
tolerances:
  propagation_factor_db: { mean: 0.2 }
reason: >-
  The sum is exact for a far field, but a slight shift of a lobe is many decibels in a null, so the mean is taken
  above −15 dB.
