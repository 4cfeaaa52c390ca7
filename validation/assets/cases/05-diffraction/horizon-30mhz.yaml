title: Past the horizon over sea, vertical, 30 MHz
group: Diffraction
scenario:
  radar:
    latitude: 0
    longitude: 0
    height_m: 80
    frequency_ghz: 0.03
    polarization: vertical
    antenna: { type: gaussian, beamwidth_deg: 30 }
  scan: { elevation_deg: 0 }
  atmosphere: { type: gradient, surface_m_units: 330, m_units_per_km: 118 }
check:
  type: smooth-earth
  ranges_km: [120, 220, 320]
  heights_m: { from: 10, to: 600, step: 10 }
  above_db: -70
source: >-
  Fock's series of Airy modes for an earth of effective radius 8475 km, summed until it converges.
tolerances:
  propagation_factor_db: { worst: 0.5 }
reason: >-
  Down to −70 dB, an echo of one part in 50 000 from the top of the grid would use up this tolerance. So it tests the
  absorber.
