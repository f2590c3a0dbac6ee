title: A smooth swell of traffic
description: >-
  A gentle rise in density and speed, before it steepens. Measures the order of accuracy.
reference: Chu, Kurganov, Mohammadian and Zheng (2023), section 5.1.1

system: traffic-arz
parameters:
  swell: 1 + (8000 < x < 32000)*sin(pi*(x - 8000)/24000)^4/10
domain: { x: [0, 40000] }
cells: 1000
paper: { cells: 8000 }
initial:
  - { rho: rhoMax*swell, u: vMax*swell }
boundary: outflow
time: { end: 20 }
