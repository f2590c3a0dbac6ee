// The passes keep several items for each cell or face in one buffer, one after another.

// What the fluxes along an axis hold: two for each face, and for each cell what its path adds.
const OUT_OF_LEFT = 0;
const INTO_RIGHT = 1;
const CELL_PATH = 2;

fn item(index: i32, number: i32) -> i32 {
  return index + number * grid.length;
}
