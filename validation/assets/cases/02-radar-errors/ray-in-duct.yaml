title: A ray that bounces along a surface duct
group: Radar errors
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 100
    frequency_ghz: 1
    antenna: { type: gaussian, beamwidth_deg: 2 }
  scan: { elevation_deg: 0.35, echo_time_ms: { from: 0.05, to: 1.0, step: 0.05 } }
  atmosphere: { type: profile, heights_m: [0, 250, 300, 1000], m_units: [339, 368.5, 319, 401.6] }
check:
  type: ray-trace
source: >-
  A ray traced in Cartesian coordinates over the sphere, with no flattening. It turns in the trapping layer and
  reflects from the sea.
tolerances:
  ray_slant_range_error_m: { worst: 0.1 }
  ray_elevation_error_deg: { worst: 0.0005 }
reason: >-
  Two ray traces solve the same equation, through corners and bounces as in smooth air.
