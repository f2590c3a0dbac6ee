// The penalty of (3.5) and (3.6) on the jumps of u across x and of v across y, walls included.
//
// With J the jumps and s the penalty, (I + s JᵀJ) u = u₀ is u = u₀ − Jᵀλ, where (1/s + J Jᵀ) λ = J u₀. That is a scalar
// tridiagonal system along each line of cells, for each order across it. `at.x` counts lines, `at.y` orders and axes.

fn penalise_gradient(at: vec2i) {
  let axis = at.y / ORDERS;
  let across = at.y % ORDERS;
  if (is_idle() | (at.x >= select(grid.ny, grid.nx, axis == 1))) {
    return;
  }
  let cells = select(grid.nx, grid.ny, axis == 1);
  let first = grid.origin + at.x * cell_stride(1 - axis);
  let compliance = select(rates.compliance_x, rates.compliance_y, axis == 1);
  // The sums over a cell's modes of the products of their values at one end, and at the two ends.
  let orders = ORDERS - across;
  let own = f32(orders * orders);
  let coupling = f32(select(orders, -orders, (orders & 1) == 1));

  // λ on a face is x less y times λ on the next.
  var link = vec2f();
  // The pivot without the next cell's share. It is built from positive terms alone, since for the highest order across
  // the system is all but singular, and a difference could round to zero.
  var slack = compliance;
  for (var face = 0; face <= cells; face++) {
    let index = first + face * cell_stride(axis);
    // The gradient is zero in the ghost cells.
    let jump = gradient_at_end(index - cell_stride(axis), axis, across, HIGH_END) - gradient_at_end(index, axis, across, LOW_END);
    let per_pivot = 1.0 / (slack + select(0.0, own, face < cells));
    slack = compliance + own * (f32(orders * orders - 1) + slack) * per_pivot;
    link = vec2f(jump - coupling * link.x, coupling) * per_pivot;
    links[face_index(index, axis, across)] = link;
  }
  var high = link.x;
  for (var cell = cells - 1; cell >= 0; cell--) {
    let index = first + cell * cell_stride(axis);
    link = links[face_index(index, axis, across)];
    let low = link.x - link.y * high;
    for (var along = 0; along < orders; along++) {
      gradient[gradient_index(index, axis, along, across)] -= legendre(along, HIGH_END) * high - legendre(along, LOW_END) * low;
    }
    high = low;
  }
}
