// What both schemes store for each face.

fn store_face(face: i32, left: State, right: State) {
  let flux = path_conservative_flux(left, right);
  faces[slot(face, LEFT_SIDE)] = left;
  faces[slot(face, RIGHT_SIDE)] = right;
  faces[slot(face, OUT_OF_LEFT)] = flux.out_of_left;
  faces[slot(face, INTO_RIGHT)] = flux.into_right;
}
