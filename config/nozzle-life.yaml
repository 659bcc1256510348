# yaml-language-server: $schema=case.schema.json
# When will this branch nozzle have a crack, and what do more twin boundaries buy?
#   ./gbrisk run config/nozzle-life.yaml
#   ./gbrisk compare config/nozzle-life.yaml --sweep boundaries.twin.fraction=0.3,0.5,0.7
# The strengths, their loss with time and the activation energy are illustrative, not measured.
input:
  file: ../meshes/nozzle.frd        # solved by CalculiX from the deck below
  sets: ../meshes/nozzle.inp
  unit: MPa
material: 316L
model: {type: aggregate}
boundaries:
  - name: general
    fraction: 0.7
    planes: random
    strength:
      law: weibull
      scale: 300
      shape: 8
      degradation:                  # the water weakens these boundaries, the faster the hotter
        - law: exponential
          floor: 0.4
          tau: 20
          clock: {temperature: NDTEMP, unit: C, reference: 325, activation_energy: 185}
  - name: twin
    fraction: 0.3
    planes: coherent-twin
    strength: {law: constant, value: 900}
time: {unit: years, steps: [0, 10, 20, 30, 40]}
screening:
  surface: {set: WETTED}
  length_unit: mm
  grain_size_um: 50
  cracks:
    length_um: 200
    symmetry: 4                     # the mesh is a quarter of the nozzle
    limit: 0.1                      # on the probability of a crack by the last step
output: {file: ../outputs/nozzle-life.pvd}
