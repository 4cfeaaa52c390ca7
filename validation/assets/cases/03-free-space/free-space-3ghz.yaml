title: A 1° beam at 3 GHz
group: Free space
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 3000
    frequency_ghz: 3
    antenna: { type: gaussian, beamwidth_deg: 1 }
  scan: { elevation_deg: 2 }
  atmosphere: { type: exponential, surface_n_units: 0 }
check:
  type: free-space
  ranges_km: [30, 60]
  heights_m: { from: 3200, to: 6800, step: 20 }
  above_db: -20
source: >-
  20·log10(4πd/λ) less the antenna's pattern, along straight lines over the round earth. The beam is far above the
  sea.
tolerances:
  loss_db: { worst: 0.05 }
reason: >-
  The formula is exact in the far field. This is about 1% in power, and holds down the beam's skirts to −20 dB.
