// The speed law of del Castillo (2012), as (5.12) of Chu, Kurganov, Mohammadian and Zheng (2023). With q = ρ/ρmax and
// a = Vmax/Cjam, it depends on the norm n = ((aq)^θ + (1 - q)^θ)^(1/θ). As printed it cancels on a thin road, so it
// is written in n - (1 - q). Beyond ρmax the flow ρ Ve goes on in a straight line.

const THINNEST = 1e-12;

// (1 + z)^power - 1.
fn growth(z: f32, power: f32) -> f32 {
  return exp_minus_one(power * log_one_plus(z));
}

struct Crowding {
  share: f32,
  room: f32,
  // Of the norm over `room`.
  excess: f32,
}

fn crowding_at(density: f32) -> Crowding {
  let share = max(density / parameters.rhoMax, THINNEST);
  let room = max(1.0 - share, 0.0);
  let demand = share * parameters.vMax / parameters.cJam;
  let most = max(room, demand);
  let lesser = pow(max(min(room, demand) / most, TINY), parameters.shape);
  return Crowding(share, room, (most - room) + most * growth(lesser, 1.0 / parameters.shape));
}

fn equilibrium_speed(density: f32) -> f32 {
  let crowding = crowding_at(density);
  return parameters.vMax - parameters.cJam * (crowding.excess + max(crowding.share - 1.0, 0.0)) / crowding.share;
}

fn speed_slope(density: f32) -> f32 {
  let crowding = crowding_at(density);
  let with_room = growth(-crowding.excess / (crowding.room + crowding.excess), parameters.shape - 1.0);
  let fall = select(-1.0, with_room, crowding.room > 0.0);
  return parameters.cJam * fall / (crowding.share * crowding.share * parameters.rhoMax);
}
