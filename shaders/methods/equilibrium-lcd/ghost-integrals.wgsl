// The growth of I at the sides and beyond them, where each ghost cell sets that of its inner face. It builds on
// shaders/passes/ghosts.wgsl. Unless the case says otherwise, the ground beyond an open side is level and smooth, so
// copying the state outward copies E as well.

fn extend_integral(at: vec2i) {
  let place = place_on_sides(at.x);
  if ((clock.running == 0u) | ((place.side >= BOTTOM) != ALONG_Y)) {
    return;
  }
  let count = select(grid.nx, grid.ny, ALONG_Y);
  let low = (place.side == LEFT) | (place.side == BOTTOM);
  let first = cell_index(select(vec2i(0, place.along), vec2i(place.along, 0), ALONG_Y));
  let number = select(count + at.y, -at.y, low);
  let face = neighbour(first, number);
  let inside = load_field(cell_index(cell_from_side(place.side, place.along, 0)));
  let ghost = cell_from_side(place.side, place.along, -1 - at.y);
  let kind = boundary_at(place.side, cell_centre(ghost), stage_time(), inside).kind;

  // Between two walls the line repeats after twice its length.
  let repeated = (number + 2 * count * grid.ghosts) % (2 * count);
  var growth = vec2f();
  if (kind == PERIODIC) {
    if (at.y == 0) {
      return;
    }
    growth = integrals[neighbour(first, repeated % count)];
  } else if (kind != WALL) {
    let before = integrand(point_of(oriented(load_field(neighbour(face, -1)))), 0.0);
    let rough_length = select(0.0, 1.0 / grid.per_dx, ${frictionBeyond} & (kind == OUTFLOW));
    let after = integrand(point_of(oriented(load_field(face))), rough_length);
    growth = 0.125 * (after.y - before.y) * vec2f(3.0 * before.x + after.x, before.x + 3.0 * after.x);
  } else if (repeated % count != 0) {
    let original = integrals[neighbour(first, min(repeated, 2 * count - repeated))];
    growth = select(original, -original.yx, repeated > count);
  }
  integrals[face] = growth;
}
