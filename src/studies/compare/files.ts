// What a comparison writes.

import { utf8 } from '../../io/bytes.ts';
import { jsonText } from '../../io/json.ts';
import { columnsOf, encodeRows, settingsColumns, type StudyFiles } from '../records.ts';
import type { ComparisonOutcome } from './compare.ts';
import { costPng, differencesPng, solutionsPng } from './pictures.ts';

export function comparisonFiles(outcome: ComparisonOutcome): StudyFiles {
  const { study } = outcome;
  const rows = study.variants.flatMap(({ settings, runs }) =>
    runs.map(({ cells, cfl, steps, seconds, cellStages, failure, errors, differences }) => ({
      ...settingsColumns(settings),
      cells,
      cfl,
      steps,
      seconds,
      cellStages,
      failure,
      ...columnsOf(errors),
      ...columnsOf(differences, '_difference'),
    })),
  );
  return {
    'compare.json': utf8(jsonText(study)),
    'compare.csv': encodeRows(rows),
    'compare.png': solutionsPng(outcome),
    'compare-differences.png': differencesPng(outcome),
    'compare-cost.png': costPng(study),
  };
}
