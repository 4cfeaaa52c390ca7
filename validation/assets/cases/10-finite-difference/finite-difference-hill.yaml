extends: ../06-pywaveprop/pywaveprop-hill.yaml
title: A hill, by finite differences
group: The finite-difference propagator
scenario:
  propagator: { type: finite-difference }
tolerances:
  loss_db: { mean: 0.5 }
reason: >-
  Twice what the split step is allowed against the same figures, since this propagator is only a check on it.
