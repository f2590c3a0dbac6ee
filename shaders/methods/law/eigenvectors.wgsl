// The characteristic variables of a typed-in law, which gives its right eigenvectors alone.

alias Vectors = array<State, WAVES>;

struct Basis {
  // Of unit size, so that the strength of a wave does not depend on how its eigenvector was written.
  eigenvectors: Vectors,
  // The strengths of the waves in a unit jump of each variable.
  strengths: Vectors,
}

fn component_of(state: State, index: i32) -> f32 {
  return plane_of(state, index / 4)[index % 4];
}

// Gauss-Jordan elimination. Each of `jumps` stays the sum of waves that `strengths` says, until it is a unit jump.
fn characteristic_basis(state: State) -> Basis {
  var eigenvectors = eigenvectors_at(state);
  for (var wave = 0; wave < WAVES; wave++) {
    eigenvectors[wave] *= 1.0 / max(largest(absolute(eigenvectors[wave])), TINY);
  }
  var jumps = eigenvectors;
  var strengths = unit_states();
  for (var column = 0; column < WAVES; column++) {
    var jump = jumps[column];
    var strength = strengths[column];
    for (var row = column + 1; row < WAVES; row++) {
      let other_jump = jumps[row];
      let other_strength = strengths[row];
      let is_larger = abs(component_of(other_jump, column)) > abs(component_of(jump, column));
      jumps[row] = chosen(other_jump, jump, is_larger);
      strengths[row] = chosen(other_strength, strength, is_larger);
      jump = chosen(jump, other_jump, is_larger);
      strength = chosen(strength, other_strength, is_larger);
    }
    let pivot = component_of(jump, column);
    let per_pivot = 1.0 / select(ROUNDING, pivot, abs(pivot) > ROUNDING);
    jump *= per_pivot;
    strength *= per_pivot;
    for (var row = 0; row < WAVES; row++) {
      let share = component_of(jumps[row], column);
      jumps[row] -= share * jump;
      strengths[row] -= share * strength;
    }
    jumps[column] = jump;
    strengths[column] = strength;
  }
  return Basis(eigenvectors, strengths);
}

fn combination(vectors: Vectors, weights: State) -> State {
  var sum = State();
  for (var index = 0; index < WAVES; index++) {
    sum += component_of(weights, index) * vectors[index];
  }
  return sum;
}

fn to_characteristic(basis: Basis, jump: State) -> State {
  return combination(basis.strengths, jump);
}

fn from_characteristic(basis: Basis, waves: State) -> State {
  return combination(basis.eigenvectors, waves);
}
