// What the reaches and the confluence do alike. Water is its depth, its discharge along x and y, and its surface level.

fn water_in(index: i32) -> vec4f {
  let state = load_input(index);
  return vec4f(state.xyz, state.x + bed_of(index));
}

fn dry_depth() -> f32 {
  return max(network.dry_depth, FILM);
}

// (3.7) of Liu et al. (2019), whose ε is the fourth power of the dry depth.
fn faded_velocity(water: vec4f) -> vec2f {
  let square = water.x * water.x;
  let least = dry_depth() * dry_depth();
  let fourth = square * square;
  return water.yz * (sqrt(2.0) * water.x / sqrt(fourth + max(fourth, least * least)));
}

// Where the depth all but runs out within a cell, the reconstructed discharge would mean any velocity at all, so the
// cell's own is taken.
fn record_edges(index: i32, own: vec4f, changes: mat4x4f, deepenings: vec4f, is_near_dry: bool) {
  let depths = max(own.x + deepenings, vec4f());
  let runs_out = is_near_dry | any(depths < vec4f(0.25 * own.x));
  let velocity = faded_velocity(own);
  let rises = rises_of(index);
  for (var side = 0; side < 4; side++) {
    let discharge = select(own.yz + changes[side].yz, depths[side] * velocity, runs_out);
    edges[side_index(index, side)] = vec4f(depths[side], discharge, depths[side] + (bed_of(index) + rises[side]));
  }

  // The source terms of sections 3.1 and 3.2, less what is the same on every edge and so adds up to nothing.
  var heads = -own.x * rises;
#if ${balanced}
  heads += 0.5 * deepenings * deepenings;
#endif
  let spans = spans_of(index);
  budget[side_index(index, PUSH)] = parameters.g * vec4f(0.0, dot(heads, spans.x), dot(heads, spans.y), 0.0);
}

// Water from outside, standing on the bed of one edge of a cell. It is never deeper there than it could be at an
// edge of its own, so a dry neighbour on higher ground gives nothing.
fn standing_on(index: i32, side: i32, water: vec4f) -> vec4f {
#if ${balanced}
  let depth = min(max(water.w - (bed_of(index) + rises_of(index)[side]), 0.0), 2.0 * water.x);
  let runs_out = depth < 0.25 * water.x;
  return select(vec4f(depth, select(water.yz, depth * faded_velocity(water), runs_out), water.w), water, is_wall(water));
#else
  return water;
#endif
}

fn water_at_edge(water: vec4f) -> EdgeSide {
  let velocity = faded_velocity(water);
  let conserved = State(water.x, water.x * velocity, 0.0);
  let flux = conserved * velocity.x + State(0.0, 0.5 * parameters.g * water.x * water.x, 0.0, 0.0);
  return EdgeSide(conserved, flux, waves_in(water.x, velocity.x));
}

// `span` is the edge's normal times its length.
fn flux_through(span: vec2f, before: vec4f, after: vec4f) -> vec4f {
  let size = length(span);
  let normal = span / size;
  let values = facing_values(before, after, normal);
  let left = water_at_edge(values[0]);
  let right = water_at_edge(values[1]);
  var flux = flux_between(left, right);
  flux.x = volume_within_waves(flux.x, vec2f(left.conserved.x, right.conserved.x), one_sided_speeds(left.waves, right.waves));
  return size * from_edge_frame(flux, normal);
}
