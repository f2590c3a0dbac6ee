// (1.3) of Kurganov, Liu, Pollack and Xin (2024). The load is the modulus times the strain.

const LEAST_STIFFNESS = 0.0;

fn stress_at(load: f32) -> f32 {
  return load * (parameters.alpha + parameters.beta * load);
}

// The printed inverse cancels at small stresses, and divides by beta.
fn load_at(stress: f32) -> f32 {
  let root = sqrt(max(parameters.alpha * parameters.alpha + 4.0 * parameters.beta * stress, 0.0));
  return 2.0 * stress / max(parameters.alpha + root, TINY);
}

fn stiffness_at(load: f32) -> f32 {
  return parameters.alpha + 2.0 * parameters.beta * load;
}
