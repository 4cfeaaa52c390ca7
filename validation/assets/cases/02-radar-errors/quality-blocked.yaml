title: A low beam into mountains is marked blocked
group: Radar errors
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 800
    frequency_ghz: 3
    antenna: { type: gaussian, beamwidth_deg: 0.5 }
  scan: { elevation_deg: 0.3, echo_time_ms: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6] }
  atmosphere: { type: exponential, surface_n_units: 0 }
  terrain: { type: profile, ranges_km: [0, 36, 42, 50, 58], heights_m: [0, 0, 2000, 2000, 0] }
check:
  type: error-table
  ray_slant_range_error_m: [0, 0, null, null, null, null]
  quality: [clear, clear, blocked, blocked, blocked, blocked]
source: >-
  Geometry. The straight ray is 1130 m high where it meets the slope, 39 km out, at 0.26 ms. After that its cells must
  be empty.
tolerances:
  ray_slant_range_error_m: { worst: 0.1 }
  quality: { count: 0 }
reason: >-
  No echo time lies near the slope, so every cell has one right quality.
picture: { range_km: 90, top_m: 3500 }
