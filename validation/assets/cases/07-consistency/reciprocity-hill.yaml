title: Reciprocity over a lopsided hill
group: Reciprocity, power and convergence
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 40
    frequency_ghz: 1
    antenna: { type: gaussian, beamwidth_deg: 4 }
  scan: { elevation_deg: 0 }
  atmosphere: { type: gradient, surface_m_units: 330, m_units_per_km: 118 }
  terrain: { type: profile, ranges_km: [0, 6, 8, 14], heights_m: [0, 0, 120, 0] }
check:
  type: reciprocity
  range_km: 25
  heights_m: { from: 30, to: 330, step: 30 }
source: >-
  Anaprop itself, marching the other way from each height. The two ends have the same antenna, and by reciprocity
  their coupling is the same.
tolerances:
  coupling_db: { mean: 0.5 }
reason: >-
  Each direction has a grid of its own, and each may be 0.25 dB from the truth.
