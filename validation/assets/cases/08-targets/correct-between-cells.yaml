title: Plots between the cells of a table
group: Targets and corrected plots
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 500
    frequency_ghz: 3
    antenna: { type: gaussian, beamwidth_deg: 1 }
  scan: { elevation_deg: { from: 0, to: 10, step: 1 }, echo_time_ms: { from: 0.1, to: 1.0, step: 0.1 } }
  atmosphere: { type: exponential, surface_n_units: 315, scale_height_km: 7.35 }
check:
  type: correction
  ranges_km: [8, 67, 142]
  elevations_deg: { from: 0.125, to: 9.875, step: 0.25 }
source: >-
  A ray traced in Cartesian coordinates for each plot. The table has a cell every 1° and 0.1 ms, and no plot lies on
  one.
tolerances:
  corrected_range_m: { worst: 1 }
  corrected_elevation_deg: { worst: 0.005 }
reason: >-
  Interpolating must add nothing to what the beam itself is allowed.
