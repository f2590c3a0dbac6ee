// Gaussian elimination along every line of the grid, open or periodic, in two passes: forward, then back.
//
// A line is cut into segments, one an invocation, so that even a single line is parallel work. In the systems of
// compact schemes a row's influence dies away geometrically. Each sweep therefore starts so far before its segment
// that what it leaves out is below rounding. On a periodic line that run-up wraps around, as often as it must. Every
// unknown is stored by one invocation only, so fluxes found this way conserve exactly.

struct Segment {
  line: i32,
  start: i32,
  end: i32,
  // Between the passes, the unknowns of a bundle of lines lie together, place after place, whichever way the lines run.
  // A sweep then reads and writes them in the order of memory.
  first_slot: i32,
  bundle_width: i32,
}

fn segment_of(at: vec2i) -> Segment {
#if ${twoDimensional}
  let start = (at.y % lines.segments) * lines.segment;
  let first_line = (at.y / lines.segments) * lines.bundle;
  return Segment(
    first_line + at.x, start, min(start + lines.segment, lines.unknowns),
    first_line * lines.unknowns + at.x, min(lines.bundle, lines.count - first_line),
  );
#else
  let start = at.x * lines.segment;
  return Segment(0, start, min(start + lines.segment, lines.unknowns), 0, 1);
#endif
}

fn index_on_line(line: i32, place: i32) -> i32 {
#if ${linesAlongY}
  return cell_index(vec2i(line, place));
#else
  return cell_index(vec2i(place, line));
#endif
}

fn slot_of(segment: Segment, place: i32) -> i32 {
  return segment.first_slot + place * segment.bundle_width;
}

fn wrapped(place: i32) -> i32 {
  return (place % lines.unknowns + lines.unknowns) % lines.unknowns;
}

#if ${forward}
fn eliminate(at: vec2i) {
  let segment = segment_of(at);
  if ((clock.running == 0u) | (segment.line >= lines.count)) {
    return;
  }
  let run_up = i32(ceil(log(ROUNDING) / log(clamp(line_decay(), 0.01, 0.999))));
  if (all(at == vec2i())) {
    line_run_up[0] = run_up;
  }
  let first = select(max(segment.start - run_up, 0), segment.start - run_up, lines.periodic != 0);
  var place = wrapped(first);
  var rows = Eliminated();
  for (var reached = first; reached < segment.end; reached++) {
    rows = eliminated(rows, line_row(index_on_line(segment.line, place)));
    if (reached >= segment.start) {
      keep_eliminated(slot_of(segment, reached), rows);
    }
    place = select(place + 1, 0, place + 1 == lines.unknowns);
  }
}
#else
// A periodic line's ghost cells get their copies, and so does its last face.
fn store_with_images(line: i32, place: i32, value: State) {
  store_solution(index_on_line(line, place), value);
  if ((lines.periodic != 0) & ((place < grid.ghosts) | (place >= lines.unknowns - grid.ghosts))) {
    for (var image = wrapped(place + grid.ghosts) - grid.ghosts; image < lines.unknowns + grid.ghosts; image += lines.unknowns) {
      store_solution(index_on_line(line, image), value);
    }
  }
}

fn substitute(at: vec2i) {
  let segment = segment_of(at);
  if ((clock.running == 0u) | (segment.line >= lines.count)) {
    return;
  }
  let beyond = segment.end + line_run_up[0];
  let last = select(min(beyond, lines.unknowns), beyond, lines.periodic != 0) - 1;
  var place = wrapped(last);
  var known = Known();
  for (var reached = last; reached >= segment.start; reached--) {
    known = substituted(known, slot_of(segment, place));
    if (reached < segment.end) {
      store_with_images(segment.line, reached, known.value);
    }
    place = select(place, lines.unknowns, place == 0) - 1;
  }
}
#endif
