fn cell_rate(cell: vec2i) -> State {
  return rate_from_faces(cell_index(cell));
}
