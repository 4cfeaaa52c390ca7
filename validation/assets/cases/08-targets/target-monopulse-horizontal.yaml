title: Monopulse over a reflecting sea, horizontal
group: Targets and corrected plots
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 20
    frequency_ghz: 3
    antenna: { type: gaussian, beamwidth_deg: 2 }
  scan: { elevation_deg: 0.5 }
  atmosphere: { type: exponential, surface_n_units: 0 }
  earth_radius_km: 1e9
check:
  type: target-monopulse
  ranges_km: 15
  heights_m: { from: 1, to: 400, step: 1 }
  above_db: -10
source: >-
  The real part of the ratio of the difference and sum signals of two rays, and their group delay.
tolerances:
  elevation_error_deg: { mean: 0.01 }
  slant_range_error_m: { mean: 0.2 }
reason: >-
  The error swings by a degree and more, and has poles in the nulls, so the mean is taken above −10 dB. The range is
  held as on one path.
