# The C-ring as a test specimen, which the rows of tests-c-rings.csv name.
# A calibration takes only the stress and the wetted surface from this case.
input:
  file: ../meshes/c-ring.vtu
  unit: MPa
material: 316L
model: {type: aggregate}
boundaries: [{planes: random, strength: {law: weibull, scale: 300, shape: 8}}]
threshold: 0.01
screening: {surface: all, length_unit: mm}
