title: A 0.5° beam at 10 GHz
group: Free space
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 2000
    frequency_ghz: 10
    antenna: { type: gaussian, beamwidth_deg: 0.5 }
  scan: { elevation_deg: 0 }
  atmosphere: { type: exponential, surface_n_units: 0 }
check:
  type: free-space
  ranges_km: [20, 50]
  heights_m: { from: 1600, to: 2800, step: 5 }
  above_db: -20
source: >-
  20·log10(4πd/λ) less the antenna's pattern, along straight lines over the round earth. The beam is far above the
  sea.
tolerances:
  loss_db: { worst: 0.05 }
reason: >-
  The formula is exact in the far field. This is about 1% in power, and holds down the beam's skirts to −20 dB.
