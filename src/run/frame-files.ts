import type { Frame } from '../common/frame.ts';
import { utf8 } from '../io/bytes.ts';
import { csvLine, encodeFrameCsv } from '../io/csv-write.ts';
import type { Folder } from '../io/folder.ts';
import { encodeFrameNpz } from '../io/frame-arrays.ts';
import { encodePvd, encodeVti, encodeVtm, encodeVts, type Vectors } from '../io/vtk.ts';
import { framePicturePng } from '../plot/frame-picture.ts';
import type { Problem } from '../problem/problem.ts';
import type { Precision } from '../program/program.ts';
import { withDerivedFields } from '../simulation/diagnostics.ts';
import { energySpectrum } from '../systems/spectrum.ts';
import { type Format, frameFile, frameStem, SERIES_FILE, spectrumFile } from './files.ts';

/** Variables titled `x-velocity` and `y-velocity` make up the vector `velocity`. */
function vectorsOf({ system, grid }: Problem, { fields }: Frame): Vectors {
  if (grid.dimensions === 1) return {};
  const pairs = system.primitive.flatMap(({ name, title, along }) => {
    const vector = title.replace(/^x-/, '');
    const partner = system.primitive.find((other) => other.along === 'y' && other.title === `y-${vector}`);
    return along === 'x' && partner && !(vector in fields) ? [[vector, [name, partner.name]] as const] : [];
  });
  return Object.fromEntries(pairs);
}

type Files = Record<string, Uint8Array>;

function vtkFiles(problem: Problem, frame: Frame, precision: Precision, stem: string): Files {
  const { mesh } = frame.grid;
  const vectors = vectorsOf(problem, frame);
  if (!mesh) return { [`${stem}.vti`]: encodeVti(frame, precision, vectors) };
  const pieces = encodeVts(frame, precision, vectors);
  if (pieces.length === 1) return { [`${stem}.vts`]: pieces[0] };
  const blocks = mesh.blocks.map(({ name }) => ({ name, file: `${stem}.${name}.vts` }));
  return {
    ...Object.fromEntries(blocks.map(({ file }, index) => [file, pieces[index]])),
    [`${stem}.vtm`]: encodeVtm(frame.time, blocks),
  };
}

/** By name. Where a frame takes several files, the one that lists the others comes last. */
export function frameFiles(
  problem: Problem,
  primitive: Frame,
  { format, precision, stem }: { format: Format; precision: Precision; stem: string },
): Files {
  const frame = withDerivedFields(problem, primitive, problem.output.fields);
  if (format === 'vti') return vtkFiles(problem, frame, precision, stem);
  const encoders = {
    npz: () => encodeFrameNpz(frame, precision),
    csv: () => encodeFrameCsv(frame, precision),
    png: () => framePicturePng(problem, withDerivedFields(problem, frame, [problem.output.picture.field])),
  };
  return { [`${stem}.${format}`]: encoders[format]() };
}

function spectrumCsv(frame: Frame): Uint8Array {
  const spectrum = energySpectrum(frame);
  const rows = Array.from(spectrum.k, (_, shell) => [
    frame.time,
    ...Object.values(spectrum).map((column) => column[shell]),
  ]);
  return utf8([['t', ...Object.keys(spectrum)], ...rows].map(csvLine).join(''));
}

/** Writes the last of a run's frames in each format that the folder does not hold yet. */
export async function writeLastFrame(
  folder: Folder,
  problem: Problem,
  primitive: Frame,
  run: { formats: readonly Format[]; frames: readonly { time: number }[]; precision: Precision },
): Promise<void> {
  const present = new Set(await folder.list());
  const last = run.frames.length - 1;
  for (const format of run.formats) {
    if (present.has(frameFile(last, format, problem.grid))) continue;
    const files = frameFiles(problem, primitive, { format, precision: run.precision, stem: frameStem(last) });
    for (const [name, bytes] of Object.entries(files)) await folder.write(name, bytes);
  }
  if (problem.output.spectrum && !present.has(spectrumFile(last)))
    await folder.write(spectrumFile(last), spectrumCsv(primitive));
  if (run.formats.includes('vti')) {
    const series = run.frames.map(({ time }, index) => ({
      time,
      file: frameFile(index, 'vti', problem.grid),
    }));
    await folder.write(SERIES_FILE, encodePvd(series));
  }
}
