// Fills the one layer of ghost cells of a mesh, on top of shaders/passes/ghosts.wgsl. A wall's ghost is marked solid,
// since the reflection belongs to whoever knows the wall's direction.

fn fill_mesh_ghost(at: vec2i) {
  let ghost = ghost_numbered(at.x);
  let inside = load_field(ghost.inside);
  let boundary = boundary_at(ghost.side, ghost_places[at.x], stage_time(), inside);
  var state = chosen(inside, load_field(ghost.opposite), boundary.kind == PERIODIC);
  state = chosen(state, filled(SOLID), boundary.kind == WALL);
  if (boundary.kind == UNSET) {
    report_fault(NO_RULE, ghost.index);
  }
  if ((boundary.kind == GIVEN) & !is_solid(inside)) {
    state = boundary.given;
    if (fault_of(state) != 0u) {
      report_fault(fault_of(state), ghost.index);
    }
  }
  store_field(ghost.index, state);
}
