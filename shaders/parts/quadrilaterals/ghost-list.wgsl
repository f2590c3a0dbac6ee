// Reads `ghost_links` of src/schemes/parts/quadrilaterals/ghosts.ts.

struct Ghost {
  // Its own index in a field, and that of the cell which it touches.
  index: i32,
  inside: i32,
  // The cell that it stands for on a periodic side, and elsewhere itself.
  opposite: i32,
  // Left, right, bottom or top.
  side: i32,
}

fn ghost_numbered(number: i32) -> Ghost {
  let first = 4 * number;
  return Ghost(ghost_links[first], ghost_links[first + 1], ghost_links[first + 2], ghost_links[first + 3]);
}
