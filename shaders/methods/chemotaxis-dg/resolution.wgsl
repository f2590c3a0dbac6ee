// Where the polynomials can follow the density, those of neighbouring cells nearly meet. Notes the time at which they
// first fail to, on the faces before each cell. `faces` holds what lifts.wgsl has left.

fn note_unresolved(at: vec2i) {
  let index = cell_index(at);
  var squares = vec2f();
  for (var across = 0; across < ORDERS; across++) {
    let jumps = vec2f(faces[face_index(index, 0, across)].z, faces[face_index(index, 1, across)].z);
    squares += jumps * jumps;
  }
  let tolerated = rates.tolerated_jump * peak[0].x;
  if ((clock.running != 0u) & (unresolved[index] == 0.0) & (max(squares.x, squares.y) > tolerated * tolerated)) {
    unresolved[index] = f32(clock.ticks_high) + f32(clock.ticks_low) * (1.0 / TICKS_A_UNIT);
  }
}
