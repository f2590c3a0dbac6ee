// Where the cells of a junction lie: the three reaches, each counted with the flow from upstream to downstream, and
// then the confluence row by row. Reads the record `network`, and the buffers of src/schemes/methods/river-junctions/geometry.ts.

const UPSTREAM = 0;
const TRIBUTARY = 1;
const DOWNSTREAM = 2;

// The plane of `budget` that holds the bed's push. The four before it hold what leaves through each edge.
const PUSH = 4;

fn reach_index(reach: i32, along: i32) -> i32 {
  return grid.origin + reach * network.reach_cells + along;
}

fn confluence_index(cell: vec2i) -> i32 {
  return reach_index(3, cell.y * network.side_cells + cell.x);
}

fn opposite(side: i32) -> i32 {
  return (side + 2) & 3;
}

// The side of a reach's cells that looks toward the confluence, and the last cell on either side.
fn inner_side(reach: i32) -> i32 {
  return select(EAST, WEST, reach == DOWNSTREAM);
}

fn end_index(reach: i32, side: i32) -> i32 {
  return reach_index(reach, select(0, network.reach_cells - 1, side == EAST));
}

fn mouth_of(reach: i32) -> i32 {
  return end_index(reach, inner_side(reach));
}

// The side of the confluence that a reach meets, and the cells along it.
fn mouth_side(reach: i32) -> i32 {
  return select(select(WEST, SOUTH, reach == TRIBUTARY), EAST, reach == DOWNSTREAM);
}

fn mouth_index(reach: i32, across: i32) -> i32 {
  let column = select(0, network.side_cells - 1, reach == DOWNSTREAM);
  return confluence_index(select(vec2i(column, across), vec2i(across, 0), reach == TRIBUTARY));
}

// Where `edges` and `budget` hold one side of a cell.
fn side_index(index: i32, side: i32) -> i32 {
  return index + side * grid.length;
}

fn axis_of(reach: i32) -> vec2f { return reaches[reach].xy; }
fn width_of(reach: i32) -> f32 { return reaches[reach].z; }
// From the centre of its last cell to that of the confluence's first, in cells of the reach.
fn gap_of(reach: i32) -> f32 { return reaches[reach].w; }

// Each edge's outward normal times its length, and how far the bed there lies above the cell's mean.
fn spans_of(index: i32) -> Fourfold { return stencil_plane(index, 2); }
fn rises_of(index: i32) -> vec4f { return stencils[index + 6 * grid.length]; }

fn span_of(index: i32, side: i32) -> vec2f {
  let spans = spans_of(index);
  return vec2f(spans.x[side], spans.y[side]);
}

// Counted from the lowest bed of the network, so that a river in the mountains keeps its digits.
fn bed_of(index: i32) -> f32 { return cells[index].w; }
