title: Double Mach reflection, compact hybrid
description: >-
  A Mach 10 shock meets a wall at 60 degrees. The fields wenoX and wenoY show where WENO is at work.
reference: Wang, Gao, Wang, Wen and Don, "Hybrid compact-WENO finite difference scheme", section 6.3

system: euler
parameters: { gamma: 1.4, u2: 8.25*cos(pi/6), v2: -8.25*sin(pi/6) }
domain: { x: [0, 4], y: [0, 1] }
cells: [400, 100]
paper: { cells: [800, 200] }
initial:
  - &ahead { rho: 1.4, u: 0, v: 0, p: 1 }
  - &shocked { where: x < 1/6 + (y + 20*t)/sqrt(3), rho: 8, u: u2, v: v2, p: 116.5 }
boundary:
  left: { rho: 8, u: u2, v: v2, p: 116.5 }
  right: outflow
  bottom: [wall, { where: x < 1/6, rho: 8, u: u2, v: v2, p: 116.5 }]
  top: [*ahead, *shocked] # the shock's exact motion
scheme: { method: compact-rbf, detect: rho }
time: { end: 0.2 }
