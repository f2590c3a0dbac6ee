// What viscosity and heat conduction see of a cell: u, v, the temperature, and the factor that the temperature puts
// on both coefficients. A solid cell, or a ghost cell behind a no-slip wall, holds the wall's own values instead,
// with the factor negated. An adiabatic wall has no temperature.
alias Point = vec4f;

fn is_wall(point: Point) -> bool {
  return point.w < 0.0;
}

// A neighbour as a cell of gas sees it. Behind a wall that is the image which puts the wall's values halfway.
fn seen_from(own: Point, neighbour: Point) -> Point {
  let wall = select(Point(neighbour.xy, own.zw), Point(neighbour.xyz, -neighbour.w), neighbour.z > 0.0);
  return select(neighbour, Point(2.0 * wall.xyz - own.xyz, wall.w), is_wall(neighbour));
}

// Wide stencils undershoot at a jump, and could draw more heat from cold gas than it has. They give way to narrow
// ones as the points' energies differ by once to twice the least temperature, and wherever they touch a wall.
fn share_of_high_order(least: Point, most: Point) -> f32 {
  let range = most - least;
  let spread = range.z + (range.x * range.x + range.y * range.y);
  return select(saturate(2.0 - spread / max(least.z, TINY)), 0.0, is_wall(least));
}
