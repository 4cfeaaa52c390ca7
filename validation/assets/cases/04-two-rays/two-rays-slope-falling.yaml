title: Land that falls at 1 in 50, horizontal, 3 GHz
group: Two rays
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 290
    frequency_ghz: 3
    antenna: { type: gaussian, beamwidth_deg: 6 }
  scan: { elevation_deg: 0 }
  atmosphere: { type: exponential, surface_n_units: 0 }
  earth_radius_km: 1e9
  terrain: { type: profile, ranges_km: [0, 8], heights_m: [260, 100] }
check:
  type: two-rays
  ranges_km: 8
  heights_m: { from: 101, to: 300, step: 1 }
  above_db: -15
source: >-
  The direct ray and its image in the sloping plane, which is level ground in a frame turned to lie along it.
tolerances:
  propagation_factor_db: { mean: 0.5 }
reason: >-
  A solver has to fit the slope to its grid, so it is allowed what it is at a knife edge. A plain staircase fails.
