title: Targets across a beam at 3°
group: Targets and corrected plots
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 500
    frequency_ghz: 3
    antenna: { type: gaussian, beamwidth_deg: 1 }
  scan: { elevation_deg: 3 }
  atmosphere: { type: exponential, surface_n_units: 315, scale_height_km: 7.35 }
check:
  type: target-ray
  ranges_km: [60, 120]
  heights_m: { from: 2400, to: 10400, step: 100 }
  above_db: -20
source: >-
  The launch angle and optical length of the ray that reaches each target, traced in Cartesian coordinates.
tolerances:
  slant_range_error_m: { worst: 0.2 }
  elevation_error_deg: { worst: 0.002 }
reason: >-
  Both are under 2% of the errors that are being predicted.
