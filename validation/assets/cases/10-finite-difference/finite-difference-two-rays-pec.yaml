title: Two rays over a conductor, horizontal, 1 GHz
group: The finite-difference propagator
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 30
    frequency_ghz: 1
    antenna: { type: gaussian, beamwidth_deg: 6 }
  scan: { elevation_deg: 0 }
  atmosphere: { type: exponential, surface_n_units: 0 }
  earth_radius_km: 1e9
  ground: { type: pec }
  propagator: { type: finite-difference }
check:
  type: two-rays
  ranges_km: 10
  heights_m: { from: 1, to: 400, step: 1 }
  above_db: -15
source: >-
  The direct ray and its image in a flat earth, each with the antenna's gain, over a perfect conductor.
tolerances:
  propagation_factor_db: { mean: 0.3 }
reason: >-
  The sum is exact for a far field, but a slight shift of a lobe is many decibels in a null, so the mean is taken
  above −15 dB. This propagator is a check on the split step, and is allowed a little more.
