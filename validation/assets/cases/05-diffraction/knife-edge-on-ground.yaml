title: A knife edge on a conductor, with its four paths
group: Diffraction
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 50
    frequency_ghz: 1
    antenna: { type: gaussian, beamwidth_deg: 10 }
  scan: { elevation_deg: 0 }
  atmosphere: { type: exponential, surface_n_units: 0 }
  earth_radius_km: 1e9
  ground: { type: pec }
  terrain: { type: profile, ranges_km: [0, 5.032, 5.033, 5.034], heights_m: [0, 0, 100, 0] }
check:
  type: knife-edge
  ranges_km: 10
  heights_m: { from: 1, to: 300, step: 1 }
  above_db: -30
source: >-
  The Fresnel integral for each of four paths: with or without a bounce on either side of the edge.
tolerances:
  propagation_factor_db: { mean: 0.5 }
reason: >-
  The formula takes the edge as thin and its angles as small. A solver stands it on a grid, which moves the fringes a
  little.
