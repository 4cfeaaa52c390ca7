title: Rain at 14.25 and 29 GHz, vertical
group: Signal levels
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 30
    frequency_ghz: 10
    polarization: vertical
check:
  type: rain-table
  rows:
    - { frequency_ghz: 14.25, elevation_deg: 20.1434, rain_mm_per_h: 42.9101, db_per_km: 2.35032 }
    - { frequency_ghz: 29, elevation_deg: 20.1434, rain_mm_per_h: 42.9101, db_per_km: 6.83365 }
source: >-
  ITU-R's validation values for Recommendation P.838-3, as ITU-Rpy (commit 6d7f35c) holds them.
tolerances:
  rain_loss_percent: { worst: 0.1 }
reason: >-
  The formulas are the Recommendation's own, so only rounding and the geometry of a 100 m path should differ.
