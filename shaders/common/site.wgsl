// Where, when and along which axis a system's pointwise functions are being taken. The passes say so as they go, and a
// system that is not the same everywhere and in every direction reads it from `site`. The others pay nothing for it.

#if ${sited}
struct Site {
  // From the grid's lower left corner.
  cells: vec2f,
  // In the case's own units.
  time: f32,
  along_y: bool,
}

var<private> site: Site;

fn stand_in(cell: vec2i, time: f32) {
  site = Site(vec2f(cell) + 0.5, time, false);
}

fn turn_site() {
  site.along_y = !site.along_y;
}

// Along the site's axis.
fn move_site(cells: f32) {
  site.cells += select(vec2f(cells, 0.0), vec2f(0.0, cells), site.along_y);
}

// In the case's own units.
fn site_place() -> vec2f {
  return vec2f(grid.x, grid.y) + site.cells * vec2f(grid.dx, grid.dy);
}
#else
// A sited system says for itself whether equal states can have different fluxes.
const VARIES_IN_SPACE = false;

fn stand_in(cell: vec2i, time: f32) {}
fn turn_site() {}
fn move_site(cells: f32) {}
#endif

// On the face before a cell.
fn stand_before(cell: vec2i, along_y: bool, time: f32) {
  stand_in(cell, time);
  if (along_y) {
    turn_site();
  }
  move_site(-0.5);
}
