title: Duct heights from a ship in unstable air
group: Signal levels
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 30
    frequency_ghz: 10
check:
  type: duct-table
  rows:
    - { height_m: 16, wind_m_per_s: 0.5, air_temperature_c: 27.1, relative_humidity_percent: 81.4,
        pressure_hpa: 1008, temperature_c: 29.39, duct_height_m: 6.3 }
    - { height_m: 16, wind_m_per_s: 2.8, air_temperature_c: 28, relative_humidity_percent: 78.89,
        pressure_hpa: 1008, temperature_c: 28.96, duct_height_m: 7.8 }
    - { height_m: 16, wind_m_per_s: 1, air_temperature_c: 28.7, relative_humidity_percent: 72.15,
        pressure_hpa: 1008, temperature_c: 28.97, duct_height_m: 8.2 }
    - { height_m: 16, wind_m_per_s: 1.6, air_temperature_c: 28.1, relative_humidity_percent: 75.54,
        pressure_hpa: 1008, temperature_c: 29.18, duct_height_m: 8.4 }
    - { height_m: 16, wind_m_per_s: 2.1, air_temperature_c: 25.6, relative_humidity_percent: 82.71,
        pressure_hpa: 1008, temperature_c: 29.09, duct_height_m: 8.5 }
    - { height_m: 16, wind_m_per_s: 1.9, air_temperature_c: 28.5, relative_humidity_percent: 73.4,
        pressure_hpa: 1008, temperature_c: 29.09, duct_height_m: 8.8 }
    - { height_m: 16, wind_m_per_s: 2.5, air_temperature_c: 28.4, relative_humidity_percent: 73.83,
        pressure_hpa: 1008, temperature_c: 29.07, duct_height_m: 8.9 }
    - { height_m: 16, wind_m_per_s: 1.9, air_temperature_c: 28.1, relative_humidity_percent: 73.47,
        pressure_hpa: 1008, temperature_c: 29.10, duct_height_m: 9.1 }
    - { height_m: 16, wind_m_per_s: 3.7, air_temperature_c: 27.7, relative_humidity_percent: 73.94,
        pressure_hpa: 1008, temperature_c: 28.80, duct_height_m: 9.6 }
    - { height_m: 16, wind_m_per_s: 4.9, air_temperature_c: 27.5, relative_humidity_percent: 78.66,
        pressure_hpa: 1008, temperature_c: 28.78, duct_height_m: 10.0 }
    - { height_m: 16, wind_m_per_s: 6.6, air_temperature_c: 25.9, relative_humidity_percent: 84.08,
        pressure_hpa: 1008, temperature_c: 29.02, duct_height_m: 10.5 }
    - { height_m: 16, wind_m_per_s: 5, air_temperature_c: 27.5, relative_humidity_percent: 73.1,
        pressure_hpa: 1008, temperature_c: 28.79, duct_height_m: 11.2 }
    - { height_m: 16, wind_m_per_s: 5.9, air_temperature_c: 27.6, relative_humidity_percent: 74.37,
        pressure_hpa: 1008, temperature_c: 28.80, duct_height_m: 12.1 }
source: >-
  Observations from the test input of COARE 3.5 (NOAA-PSL/COARE-algorithm, commit 5b144cf), chosen evenly by duct
  height. Each height is that of least M in the profile from the similarity scales of COARE's own output.
tolerances:
  duct_height_m: { worst: 1 }
reason: >-
  M is so flat about its least value that a metre of height is a few thousandths of an M-unit.
