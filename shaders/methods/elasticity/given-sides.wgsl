// Takes each given boundary state anew at the face, where the paper prescribes it, into the first ghost cell.

fn give_face(at: vec2i) {
  let place = place_on_sides(at.x);
  let ghost = cell_from_side(place.side, place.along, -1);
  let cell = cell_from_side(place.side, place.along, 0);
  let inside = load_field(cell_index(cell));
  let boundary = boundary_at(place.side, 0.5 * (cell_centre(ghost) + cell_centre(cell)), stage_time(), inside);
  if ((boundary.kind == GIVEN) & !is_solid(inside)) {
    store_field(cell_index(ghost), placed_on_face(boundary.given));
  }
}
