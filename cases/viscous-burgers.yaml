title: Viscous Burgers' equation
description: >-
  A sine wave steepens into a standing shock far thinner than a cell. The compact scheme alone rings, and with WENO on
  seven points it does not.
reference: Wang, Wang, Xiao, Shi and Chen (2010), section 4.1, which gives no time step

system: viscous-burgers
parameters: { viscosity: 0.01/pi }
domain: { x: [-1 - 1/30, 1 - 1/30] } # so that a point lies on the shock, as in the paper
cells: 30
initial: { u: -sin(pi*x) }
boundary: periodic
scheme: { margin: 3 }
time: { end: 0.5, maxStep: 0.005 }
