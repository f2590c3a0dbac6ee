// (1.4) of Kurganov, Liu, Pollack and Xin (2024). The load is the modulus times the strain.

// Below this the stress cannot be told from -1 / beta, and `load_at` cannot find the load again.
const LEAST_STIFFNESS = ROUNDING;

fn stress_at(load: f32) -> f32 {
  return exp_minus_one(parameters.beta * load) / parameters.beta;
}

fn load_at(stress: f32) -> f32 {
  return log_one_plus(parameters.beta * stress) / parameters.beta;
}

fn stiffness_at(load: f32) -> f32 {
  return exp(parameters.beta * load);
}
