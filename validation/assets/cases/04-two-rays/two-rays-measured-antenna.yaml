title: A measured, lopsided pattern with a phase, over a conductor
group: Two rays
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 30
    frequency_ghz: 1
    antenna: { type: measured, file: lopsided-beam.csv }
  scan: { elevation_deg: 0 }
  atmosphere: { type: exponential, surface_n_units: 0 }
  earth_radius_km: 1e9
  ground: { type: pec }
check:
  type: loss-table
  above_db: -15
  cuts:
    - range_km: 10
      first_height_m: 10
      step_m: 5
      loss_db: [110.902, 108.191, 106.883, 106.588, 107.230, 108.959, 112.341, 119.754, 126.077, 114.417, 110.140, 107.987, 107.054, 107.082, 108.061, 110.226, 114.373, 123.975, 120.421, 113.191, 109.856, 108.183, 107.598, 107.936, 109.252, 111.856, 116.700, 124.200, 117.508, 112.547, 109.973, 108.733, 108.472, 109.105, 110.728, 113.673, 118.507, 120.826, 115.875, 112.369, 110.436, 109.589]
source: >-
  The direct ray less its image, each as g(θ)·exp(−jkd)·λ/(4πd), with the formula from which the file was sampled every
  0.25°: g falls by 3·(θ/2°)² dB above the axis and by 3·(θ/1°)² dB below it, and its phase leads by 20·θ.
tolerances:
  loss_db: { mean: 0.2 }
reason: >-
  The same as for two rays from a Gaussian beam. A pattern read upside down, or with its phase reversed, moves the lobes.
