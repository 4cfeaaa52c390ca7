title: A 3° beam at 1 GHz
group: Free space
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 3000
    frequency_ghz: 1
    antenna: { type: gaussian, beamwidth_deg: 3 }
  scan: { elevation_deg: 0 }
  atmosphere: { type: exponential, surface_n_units: 0 }
check:
  type: free-space
  ranges_km: [10, 25]
  heights_m: { from: 2000, to: 4000, step: 10 }
  above_db: -20
source: >-
  20·log10(4πd/λ) less the antenna's pattern, along straight lines over the round earth. The beam is far above the
  sea.
tolerances:
  loss_db: { worst: 0.05 }
reason: >-
  The formula is exact in the far field. This is about 1% in power, and holds down the beam's skirts to −20 dB.
