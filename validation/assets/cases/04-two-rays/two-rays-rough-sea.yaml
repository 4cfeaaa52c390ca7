title: Rough sea in an 11 m/s wind, 3 GHz
group: Two rays
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 20
    frequency_ghz: 3
    antenna: { type: gaussian, beamwidth_deg: 4 }
  scan: { elevation_deg: 0 }
  atmosphere: { type: exponential, surface_n_units: 0 }
  earth_radius_km: 1e9
  ground: { type: rough-sea, wind_m_per_s: 11 }
check:
  type: two-rays
  ranges_km: 10
  heights_m: { from: 1, to: 300, step: 1 }
  above_db: -15
source: >-
  The direct ray and its image in a flat earth, each with the antenna's gain, and Fresnel's coefficient reduced by
  Miller and Brown's factor.
tolerances:
  propagation_factor_db: { mean: 1 }
reason: >-
  The reduced Γ is not that of any one impedance, so a solver can only approximate it. Ignoring the waves is about 2
  dB wrong here.
