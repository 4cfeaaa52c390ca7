title: Power is kept in a duct over a conductor, vertical
group: Reciprocity, power and convergence
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 50
    frequency_ghz: 1
    polarization: vertical
    antenna: { type: gaussian, beamwidth_deg: 1.5 }
  scan: { elevation_deg: 0 }
  atmosphere: { type: profile, heights_m: [0, 250, 300, 1000], m_units: [339, 368.5, 319, 401.6] }
  ground: { type: pec }
check:
  type: power
  ranges_km: { from: 5, to: 60, step: 5 }
  top_m: 4000
source: >-
  The power that the antenna's pattern carries, by Parseval's theorem. None is absorbed, and none reaches 4000 m.
tolerances:
  power_db: { worst: 0.02 }
reason: >-
  This is 0.5% of the power. The parabolic equation itself keeps it to better than 0.05% at these angles.
