// Reads `cells` of src/schemes/parts/quadrilaterals/geometry.ts.

fn per_area_of(index: i32) -> f32 {
  return cells[index].z;
}

// In the case's own units, as formulas expect.
fn place_of(cell: vec2i) -> vec2f {
  return cells[cell_index(cell)].xy;
}
