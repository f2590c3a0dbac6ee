// One invocation for each face of one direction, for second-order path-conservative schemes. They define
// `split_face(face, stencil) -> SplitFace`. Writes `fluxes`: first all that leaves cells, then all that enters them.

struct SplitFace {
  flux: SplitFlux,
  // How many of its two states were unphysical, and were replaced by their cell's.
  replaced: u32,
}

// Primitive variables, two cells on each side of a face.
alias FourCells = array<State, 4>;

fn fluid_points(stencil: Stencil) -> Stencil {
#if ${solids}
  if (touches_solid(stencil)) {
    return mirror_at_solids(stencil, reflected(filled(1.0)));
  }
#endif
  return stencil;
}

fn primitives_around(points: Stencil) -> FourCells {
  return FourCells(to_primitive(points[1]), to_primitive(points[2]), to_primitive(points[3]), to_primitive(points[4]));
}

// The limited changes across a face's two cells, each variable by itself.
fn changes_by_components(cells: FourCells) -> FacePair {
  let middle = cells[2] - cells[1];
  return FacePair(limited_slope(cells[1] - cells[0], middle), limited_slope(middle, cells[3] - cells[2]));
}

// The same wave by wave, with the scheme's `primitive_to_waves` and `waves_to_primitive`.
fn changes_by_waves(basis: Basis, cells: FourCells) -> FacePair {
  let before = primitive_to_waves(basis, cells[1] - cells[0]);
  let middle = primitive_to_waves(basis, cells[2] - cells[1]);
  let after = primitive_to_waves(basis, cells[3] - cells[2]);
  return FacePair(waves_to_primitive(basis, limited_slope(before, middle)), waves_to_primitive(basis, limited_slope(middle, after)));
}

// The path across a cell leads through its centre. Each face thus takes in the half cells beside it, and the values at
// the faces need not be stored.
fn between_centres(flux: SplitFlux, left_half: State, right_half: State) -> SplitFlux {
  return SplitFlux(flux.out_of_left - left_half, flux.into_right + right_half);
}

fn compute_split_face(at: vec2i) {
  if (clock.running == 0u) {
    return;
  }
  let index = cell_index(at);
  let stencil = load_stencil(index);
#if ${solids}
  if (is_inside_solid(stencil)) {
    return;
  }
#endif
  let face = split_face(index, stencil);
  store_fluxes(index, oriented(face.flux.out_of_left));
  store_fluxes(index + PLANES * grid.length, oriented(face.flux.into_right));
  count_limiting(Face(State(), 0u, face.replaced));
}
