title: A duct that rises with range, against a much finer grid
group: Reciprocity, power and convergence
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 60
    frequency_ghz: 3
    antenna: { type: gaussian, beamwidth_deg: 2 }
  scan: { elevation_deg: 0 }
  atmosphere: { type: soundings, files: [rising-duct.csv] }
check:
  type: finer-grid
  ranges_km: [50, 100, 150]
  heights_m: { from: 4, to: 800, step: 4 }
  above_db: -30
  refinement: 4
source: >-
  Anaprop itself, on a grid four times as fine. The soundings are synthetic: a trapping layer at 100 m over the radar
  gives way to one at 350 m, 150 km to the north.
tolerances:
  propagation_factor_db: { mean: 0.25 }
reason: >-
  The same as is allowed against another solver in a duct that does not change.
picture: { range_km: 150, top_m: 1000 }
