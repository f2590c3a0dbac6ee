// The adaptive artificial viscosity of Kurganov and Liu (2012), in proportion to the weak local residual of the law
// for density: (4.3) of Chu, Kurganov, Mohammadian and Zheng (2023). It is found before a step, and held through it.
//
// The residual is a part of this step's start and a part of the last one's. For each face, `residuals` holds the
// vehicles around it, the flow out of there, and the viscosity. `earlier` holds the first two as they were, and the
// time since then, which is zero before the first step.

// From the face before the first to the last.
fn sample_face(at: vec2i) {
  let face = cell_index(at) - 1;
  let points = load_stencil(face);
  let sides = kept_pair(interpolate_to_face(points), points);
  let flow = physical_flux(sides.left).x + physical_flux(sides.right).x;
  samples[face] = 0.5 * vec2f(sides.left.x + sides.right.x, flow);
}

fn weigh_residual(at: vec2i) {
  let face = cell_index(at);
  let vehicles = ((samples[face - 1].x + samples[face + 1].x) + 4.0 * samples[face].x) / (6.0 * grid.per_dx);
  let outflow = 0.5 * (samples[face + 1].y - samples[face - 1].y);
  let before = earlier[face];
  let residual = (vehicles - before.x) + 0.5 * before.z * (outflow + before.y);
  residuals[face] = vec4f(vehicles, outflow, select(0.0, viscosity.mu * abs(residual), before.z > 0.0), 0.0);
}

fn remember_step(at: vec2i) {
  if ((clock.running != 0u) & (clock.rejected == 0u)) {
    let face = cell_index(at);
    earlier[face] = vec4f(residuals[face].xy, clock.time_step, 0.0);
  }
}
