title: Braking with memory
description: >-
  Light traffic meets slow, denser traffic, between two shocks. Artificial viscosity calms the state between
  them.
reference: Chu, Kurganov, Mohammadian and Zheng (2023), 2003 Zhang model, Case A, Test 1

system: traffic-zhang-2003
parameters:
  beta: 0.2 # The paper also has 0, 0.6 and 1.
  q: rho/rhoMax
  a: vMax/cJam
  equilibrium: cJam/q*(1 + (a - 1)*q - ((a*q)^shape + (1 - q)^shape)^(1/shape))
domain: { x: [0, 40000] }
cells: 200
paper: { cells: 200 }
initial:
  - { rho: 0.45*rhoMax, u: equilibrium - 5 }
  - { where: x < 20000, rho: 0.2*rhoMax, u: equilibrium }
boundary: outflow
scheme:
  # The paper has 3000 for beta = 0 and 1500 for 0.2. It gives none for 0.6 and 1, which keep the latter.
  artificialViscosity: if(beta == 0, 3000, 1500)
time: { end: 200 }
