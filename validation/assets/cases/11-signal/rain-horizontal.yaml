title: Rain at 14.25 and 29 GHz, horizontal
group: Signal levels
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 30
    frequency_ghz: 10
    polarization: horizontal
check:
  type: rain-table
  rows:
    - { frequency_ghz: 14.25, elevation_deg: 22.2783, rain_mm_per_h: 50.6393, db_per_km: 3.3214 }
    - { frequency_ghz: 14.25, elevation_deg: 46.3597, rain_mm_per_h: 27.1359, db_per_km: 1.59208 }
    - { frequency_ghz: 29, elevation_deg: 31.0770, rain_mm_per_h: 26.4805, db_per_km: 5.0218 }
    - { frequency_ghz: 29, elevation_deg: 52.6790, rain_mm_per_h: 78.2995, db_per_km: 13.5929 }
source: >-
  ITU-R's validation values for Recommendation P.838-3, as ITU-Rpy (commit 6d7f35c) holds them.
tolerances:
  rain_loss_percent: { worst: 0.1 }
reason: >-
  The formulas are the Recommendation's own, so only rounding and the geometry of a 100 m path should differ.
