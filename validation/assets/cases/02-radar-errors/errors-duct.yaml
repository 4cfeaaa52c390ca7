title: A duct, against tabulated figures
group: Radar errors
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 1500
    frequency_ghz: 3
    antenna: { type: gaussian, beamwidth_deg: 0.5 }
  scan: { elevation_deg: 0, echo_time_ms: [0.3, 0.6] }
  atmosphere: { type: gradient, surface_m_units: 330, m_units_per_km: -300 }
check:
  type: error-table
  ray_slant_range_error_m: [13.11, 8.99]
  ray_elevation_error_deg: [-0.5888, -1.1774]
source: >-
  Figures from a separate ray trace on a sphere of 6378 km, given to 0.01 m and 0.0001°. By 0.6 ms the beam meets the
  sea, so only the ray is compared.
tolerances:
  ray_slant_range_error_m: { worst: 0.1 }
  ray_elevation_error_deg: { worst: 0.0005 }
reason: >-
  Two ray traces solve the same equation. This is ten times the table's rounding or more.
