title: Oxygen and water vapour, from 1 to 40 GHz
group: Signal levels
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 30
    frequency_ghz: 10
check:
  type: gas-table
  dry_pressure_hpa: 1013.25
  temperature_k: 288.15
  vapour_g_per_m3: 7.5
  rows:
    - { frequency_ghz: 1, db_per_km: 0.00543956 }
    - { frequency_ghz: 2, db_per_km: 0.00692042 }
    - { frequency_ghz: 3, db_per_km: 0.00753875 }
    - { frequency_ghz: 6, db_per_km: 0.00945878 }
    - { frequency_ghz: 10, db_per_km: 0.0141985 }
    - { frequency_ghz: 14, db_per_km: 0.0244728 }
    - { frequency_ghz: 18, db_per_km: 0.0575129 }
    - { frequency_ghz: 20, db_per_km: 0.108931 }
    - { frequency_ghz: 22, db_per_km: 0.187337 }
    - { frequency_ghz: 24, db_per_km: 0.173161 }
    - { frequency_ghz: 27, db_per_km: 0.110735 }
    - { frequency_ghz: 30, db_per_km: 0.0938245 }
    - { frequency_ghz: 35, db_per_km: 0.101457 }
    - { frequency_ghz: 40, db_per_km: 0.131086 }
source: >-
  ITU-R's validation values for Recommendation P.676-13, as ITU-Rpy (commit 6d7f35c) holds them.
tolerances:
  gas_loss_percent: { worst: 0.1 }
reason: >-
  The formulas are the Recommendation's own, so only rounding and the geometry of a 100 m path should differ.
