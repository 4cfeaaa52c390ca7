title: Reciprocity over sea, land and sea
group: Reciprocity, power and convergence
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 25
    frequency_ghz: 0.3
    polarization: vertical
    antenna: { type: gaussian, beamwidth_deg: 10 }
  scan: { elevation_deg: 0 }
  atmosphere: { type: gradient, surface_m_units: 330, m_units_per_km: 118 }
  terrain: { type: profile, ranges_km: [0, 3, 3.1, 11, 11.1], heights_m: [0, 0, 1, 1, 0] }
check:
  type: reciprocity
  range_km: 20
  heights_m: { from: 15, to: 240, step: 25 }
source: >-
  Anaprop itself, marching the other way from each height. The two ends have the same antenna, and by reciprocity
  their coupling is the same.
tolerances:
  coupling_db: { mean: 0.5 }
reason: >-
  Each direction has a grid of its own, and each may be 0.25 dB from the truth.
