title: A Riemann problem on a rough step
description: >-
  Water meets a step in a very rough bed that it lacks the energy to climb, while the water on top runs off.
reference: Chu, Kurganov, Na, Wang and Xin, Example 3

system: shallow-water
parameters: { g: 9.81, manning: 0.4 } # The paper leaves out g.
domain: { x: [-0.1, 0.3] }
cells: 100
paper: { cells: 1000 } # It has 100 too.
initial:
  - { h: 0.8, u: 4, bed: 1.9 }
  - { where: x < 0, h: 1, u: 2, bed: 1 }
boundary: outflow
scheme: { method: aweno, frictionBeyond: true }
time: { end: 0.03 }
output: { fields: [discharge] }
