# From C-ring tests to the life of a nozzle, with bounds. The tests are synthetic, and all values illustrative.
#   ./gbrisk calibrate config/nozzle-bounds.yaml config/tests-c-rings.csv --hold shape --save outputs/c-rings.json
#   ./gbrisk run config/nozzle-bounds.yaml
input:
  file: ../meshes/nozzle.frd
  sets: ../meshes/nozzle.inp
  unit: MPa
material: 316L
model: {type: aggregate}
boundaries:
  - name: general
    fraction: 0.7
    planes: random
    strength:                       # as the first command prints it
      law: weibull
      scale: 300.5
      shape: 8
      degradation:
        - law: exponential
          floor: 0.399
          tau: 24.95
          clock: {temperature: NDTEMP, unit: C, reference: 325, activation_energy: 200.9}
      tested: {stress: [180, 330], temperature: [360, 400]}
      fitted_with: aggregate
  - name: twin
    fraction: 0.3
    planes: coherent-twin
    strength: {law: constant, value: 900}
loads: [{name: service, factor: 1}]
time: {unit: years, steps: [0, 20, 40, 60, 80]}
screening:
  surface: {set: WETTED}
  length_unit: mm
  grain_size_um: 50
  cracks: {length_um: 200, symmetry: 4, limit: 0.1}
uncertainty:
  calibration: ../outputs/c-rings.json
  vary:
    - {key: loads.service.factor, law: normal, mean: 1, sd: 0.05}
    - {key: screening.grain_size_um, law: triangular, min: 40, mode: 50, max: 65}
output: {file: ../outputs/nozzle-bounds.pvd}
