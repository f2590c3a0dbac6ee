// The two cells of a face, with the pressures that have been recovered for them.

struct FaceCells {
  states: FacePair,
  pressures: vec2f,
}

fn cells_of_face(index: i32) -> FaceCells {
  let states = FacePair(load_point(index, 2), load_point(index, 3));
  let both = vec2f(pressures[point_index(index, 2)], pressures[index]);
#if ${solids}
  let walls = vec2<bool>(is_solid(states.left), is_solid(states.right));
  let left = chosen(states.left, reflected(states.right), walls.x);
  return FaceCells(FacePair(left, chosen(states.right, reflected(states.left), walls.y)), select(both, both.yx, walls));
#else
  return FaceCells(states, both);
#endif
}

fn fastest_wave(cells: FaceCells) -> f32 {
  let left = speeds_in(gas_with(cells.states.left, cells.pressures.x));
  let right = speeds_in(gas_with(cells.states.right, cells.pressures.y));
  return max(-min(left.x, right.x), max(left.y, right.y));
}
