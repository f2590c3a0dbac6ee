// Draws a field on a canvas: an even grid over the whole of it, or a mesh as triangles.
// src/app/view/raster.ts does the same without WebGPU.

struct View {
  // In cells: the canvas's top left corner, the step from one pixel to the next, and the filter's radius.
  // For a mesh: that corner and the canvas's size in shares of the mesh's bounds, and the filter's least radius.
  corner: vec2f,
  pitch: vec2f,
  radius: vec2f,
  cells: vec2f,
  // The start of the colour range and one over its length: of the logarithm, where that is set.
  low: f32,
  per_span: f32,
  logarithmic: f32,
  contours: f32,
  solid: vec3f,
  line_width: f32,
  palette: array<vec4f, 256>,
}

@group(0) @binding(0) var<uniform> view: View;
@group(0) @binding(1) var<storage, read> values: array<f32>;

const MARKS_SOLID = -0.5e30;
const LEAST_POSITIVE = 1e-37;
const MOST_TAPS = 64;
// In pixels, as in src/app/view/source.ts.
const TENT_RADIUS = 1.25;

// The cells that a pixel may draw on, where the first of them is in `values`, and the filter's radius among them.
struct Block {
  cells: vec2f,
  first: i32,
  radius: vec2f,
}

struct MeshPoint {
  @builtin(position) position: vec4f,
  // In cells of its block.
  @location(0) place: vec2f,
  // Its counts of cells, and its first.
  @location(1) @interpolate(flat) block: vec3i,
}

@vertex
fn cover(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
  return vec4f(f32(index & 1u) * 4.0 - 1.0, f32(index >> 1u) * 4.0 - 1.0, 0.0, 1.0);
}

// `corner` is in shares of the mesh's bounds, and then in cells.
@vertex
fn place_vertex(@location(0) corner: vec4f, @location(1) block: vec3i) -> MeshPoint {
  let on_canvas = (corner.xy - view.corner) / view.pitch;
  return MeshPoint(vec4f(2.0 * on_canvas.x - 1.0, 1.0 - 2.0 * on_canvas.y, 0.0, 1.0), corner.zw, block);
}

// Bounded as integers, so that loops end and indices hold whatever a sliver of a triangle does to its derivatives.
fn within(block: Block, place: vec2f) -> vec2i {
  return clamp(vec2i(place), vec2i(0), vec2i(block.cells) - 1);
}

fn value_of(block: Block, cell: vec2i) -> f32 {
  return values[block.first + cell.y * i32(block.cells.x) + cell.x];
}

fn share_of(value: f32) -> f32 {
  if (view.logarithmic == 0.0) { return (value - view.low) * view.per_span; }
  if (value < LEAST_POSITIVE) { return -1.0; }
  return (log(value) - view.low) * view.per_span;
}

// The weighted mean share of the fluid around a place, and how much of the weight is solid.
fn filtered(block: Block, place: vec2f) -> vec2f {
  let first = within(block, ceil(place - 0.5 - block.radius));
  let last = within(block, floor(place - 0.5 + block.radius));
  let stride = (last - first) / MOST_TAPS + 1;
  var sum = 0.0;
  var fluid = 0.0;
  var total = 0.0;
  for (var j = first.y; j <= last.y; j += stride.y) {
    for (var i = first.x; i <= last.x; i += stride.x) {
      let tent = max(1.0 - abs(vec2f(f32(i), f32(j)) + 0.5 - place) / block.radius, vec2f(1e-4));
      // Rounding the tent's corners keeps fine stripes from beating against the pixels.
      let bell = select(tent, tent * tent * (3.0 - 2.0 * tent), block.radius > vec2f(1.0));
      let weight = bell.x * bell.y;
      let value = value_of(block, vec2i(i, j));
      total += weight;
      if (value > MARKS_SOLID) {
        sum += weight * share_of(value);
        fluid += weight;
      }
    }
  }
  return vec2f(sum / max(fluid, 1e-20), 1.0 - fluid / max(total, 1e-20));
}

fn colour_at(block: Block, place: vec2f) -> vec4f {
  let mean = filtered(block, place);
  let share = mean.x;
  let entry = view.palette[clamp(i32(share * 256.0), 0, 255)];

  // Contours lie in the middle of equal bands. The palette's fourth component is the grey of a line over it.
  let level = share * view.contours;
  let slope = length(vec2f(dpdx(level), dpdy(level)));
  let pixels_away = abs(fract(level) - 0.5) / max(slope, 1e-6);
  let has_line = view.contours > 0.0 && share > 0.0 && share < 1.0 && slope > 1e-4 && mean.y < 0.99;
  let ink = select(0.0, clamp(0.5 * view.line_width + 0.5 - pixels_away, 0.0, 1.0), has_line);
  let colour = mix(entry.rgb, vec3f(entry.a), 0.85 * ink);

  // A solid larger than a pixel keeps the sharp steps that the scheme sees.
  let is_solid = value_of(block, within(block, place)) < MARKS_SOLID;
  let solidity = select(mean.y, f32(is_solid), all(block.radius <= vec2f(1.0)));
  return vec4f(mix(colour, view.solid, solidity), 1.0);
}

@fragment
fn shade(@builtin(position) pixel: vec4f) -> @location(0) vec4f {
  return colour_at(Block(view.cells, 0, view.radius), view.corner + pixel.xy * view.pitch);
}

@fragment
fn shade_mesh(point: MeshPoint) -> @location(0) vec4f {
  let across = dpdx(point.place);
  let down = dpdy(point.place);
  let radius = max(TENT_RADIUS * sqrt(across * across + down * down), view.radius);
  let cells = vec2f(point.block.xy);
  return colour_at(Block(cells, point.block.z, radius), clamp(point.place, vec2f(0.0), cells));
}
