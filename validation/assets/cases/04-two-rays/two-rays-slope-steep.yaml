title: Land that rises at 1 in 5, horizontal, 1 GHz
group: Two rays
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 120
    frequency_ghz: 1
    antenna: { type: gaussian, beamwidth_deg: 8 }
  scan: { elevation_deg: 11.31 }
  atmosphere: { type: exponential, surface_n_units: 0 }
  earth_radius_km: 1e9
  terrain: { type: profile, ranges_km: [0, 2], heights_m: [100, 500] }
check:
  type: two-rays
  ranges_km: 2
  heights_m: { from: 501, to: 600, step: 1 }
  above_db: -15
source: >-
  The direct ray and its image in the sloping plane, which is level ground in a frame turned to lie along it.
tolerances:
  propagation_factor_db: { mean: 0.5 }
reason: >-
  A slope this steep is partly a staircase, so it is allowed what a knife edge is. Stairs that are too long fail.
