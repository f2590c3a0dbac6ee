// The well-balanced A-WENO scheme of Chu, Kurganov, Na, Wang and Xin, "Local characteristic decomposition of
// equilibrium variables for hyperbolic systems of balance laws". These are the terms that its passes share.
//
// The equilibrium variables E = W + I are constant in a steady state. W is a function of the state. I is a running
// integral of friction or weight, in the second component, and only its differences are ever formed. Each pass works
// along one axis, turned so that this is x. A face goes by the index of the cell after it.
//
// A model supplies, for a `Point`:
//   point_of(state), state_of(point), local_equilibrium(point)    W
//   modes_at(point), to_modes(modes, jump), from_modes(modes, strengths)    the eigenvectors of (3.4)
//   outline_of(point), sketched(outline, equilibrium, cell)    a first state from plain interpolation
//   recovered(equilibrium, sketch)    the state with this W on the sketch's ground
//   integrand(point, x)    a weight and a coordinate, with dI = weight d(coordinate)
//   path_across(points, equilibrium, integral), face_flux(left, right)

const ALONG_Y = ${alongY};
const BALANCED = ${balanced};

// The least size that data are divided by before they are squared. A compiler may square its reciprocal first, and
// that of TINY would overflow.
const LEAST_SIZE = 1e-18;

struct Point {
  // As the model likes to have it.
  flow: vec4f,
  // The area, the bed or the potential.
  ground: f32,
}

// One side of a face.
struct Side {
  point: Point,
  equilibrium: vec4f,
}

// What `ends` holds for each cell.
const START_FLOW = 0;
const START_EQUILIBRIUM = 1;
const END_FLOW = 2;
const END_EQUILIBRIUM = 3;
const GROUNDS = 4;

fn neighbour(index: i32, offset: i32) -> i32 {
  return index + offset * select(1, grid.stride, ALONG_Y);
}

fn oriented(state: State) -> State {
  return chosen(state, turned(state), ALONG_Y);
}

fn integral_part(value: f32) -> vec4f {
  return vec4f(0.0, value, 0.0, 0.0);
}

// A plane as a state, for the fluxes that all systems share.
fn widened(plane: vec4f) -> State {
#if ${twoPlanes}
  return State(plane, vec4f());
#else
  return plane;
#endif
}
