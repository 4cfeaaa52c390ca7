title: Targets across a beam at 12°
group: Targets and corrected plots
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 500
    frequency_ghz: 1
    antenna: { type: gaussian, beamwidth_deg: 2 }
  scan: { elevation_deg: 12 }
  atmosphere: { type: exponential, surface_n_units: 315, scale_height_km: 7.35 }
check:
  type: target-ray
  ranges_km: 50
  heights_m: { from: 9000, to: 13600, step: 200 }
  above_db: -20
source: >-
  The launch angle and optical length of the ray that reaches each target, traced in Cartesian coordinates.
tolerances:
  slant_range_error_m: { worst: 0.2 }
  elevation_error_deg: { worst: 0.002 }
reason: >-
  The same as for a low beam: about 2% of the range error, and 5% of the elevation error.
