// The ghost cells of every mode, on top of shaders/passes/ghosts.wgsl. `at.x` counts sides and depths, and `at.y` modes.

fn fill_ends(at: vec2i) {
  let side = at.x & 1;
  let depth = at.x / 2;
  let ghost = cell_from_side(side, at.y, -1 - depth);
  let kind = boundary_at(side, cell_centre(ghost), stage_time(), State()).kind;
  if (kind == UNSET) {
    report_fault(NO_RULE, cell_index(vec2i(ghost.x, 0)));
  }
  store_field(cell_index(ghost), copied_state(kind, side, at.y, depth));
}
