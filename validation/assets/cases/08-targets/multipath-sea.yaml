title: The scatter of readings over a reflecting sea
group: Targets and corrected plots
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 60
    frequency_ghz: 3
    antenna: { type: gaussian, beamwidth_deg: 2 }
  scan: { elevation_deg: 1, echo_time_ms: [0.1, 0.2, 0.4, 0.7, 1] }
  atmosphere: { type: exponential, surface_n_units: 0 }
  earth_radius_km: 1e9
check:
  type: multipath-two-rays
source: >-
  The monopulse reading of two rays, at 1000 heights within a quarter of a beamwidth of the ray.
tolerances:
  multipath_elevation_deg: { worst: 0.039 }
reason: >-
  The column must be within 15% + 0.003°. That is this much for the least of the reference's values, which is over 0.24°.
