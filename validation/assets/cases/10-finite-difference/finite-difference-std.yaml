extends: ../06-pywaveprop/pywaveprop-std.yaml
title: Standard air over a conductor, by finite differences
group: The finite-difference propagator
scenario:
  propagator: { type: finite-difference }
tolerances:
  loss_db: { mean: 0.5 }
reason: >-
  Twice what the split step is allowed against the same figures, since this propagator is only a check on it.
