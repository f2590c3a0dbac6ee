// The grid, the scheme and the parameters. Every row comes from the case, its system or the scheme's schema.

import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Overrides } from '../../../case/overrides.ts';
import { parseCells } from '../../../case/read.ts';
import type { Mapping } from '../../../case/text/document.ts';
import type { Problem } from '../../../problem/problem.ts';
import { cellsLabel, cellsOf, gridChoices } from '../../model/grids.ts';
import { schemeOverrides, settingsOf, staleSettings } from '../../model/scheme-settings.ts';
import { PACED_SECONDS } from '../../model/session.ts';
import { withOverrides } from '../../model/setup.ts';
import { changeSetup, preferences, type Run } from '../../model/workbench.ts';
import { numberFrom, Section, SelectRow, SwitchRow, TextRow } from '../controls.tsx';
import { setComparing } from '../toolbar.tsx';

function override(overrides: Overrides): Promise<void> {
  return changeSetup(({ setup }) => withOverrides(setup, overrides));
}

/** What is not a number is taken for a formula. */
function amountFrom(text: string): number | string {
  return Number.isFinite(numberFrom(text)) ? numberFrom(text) : text;
}

function SchemeRows({
  problem,
  onChange,
}: {
  problem: Problem;
  onChange: (change: Overrides) => unknown;
}): VNode {
  // The method decides which other settings there are.
  const settings = useMemo(
    () => settingsOf(problem).toSorted((a, b) => Number(b.key === 'method') - Number(a.key === 'method')),
    [problem],
  );
  return (
    <>
      {settings.map(({ key, label, description: hint, value, choices }) => {
        const row = { label, hint, onChange: (entered: unknown) => onChange({ [key]: entered }) };
        if (typeof value === 'boolean') return <SwitchRow key={key} {...row} value={value} />;
        if (choices?.length === 1 && key !== 'method') return null;
        if (choices)
          return <SelectRow key={[key, choices].join()} {...row} value={String(value)} options={choices} />;
        if (typeof value !== 'number' && typeof value !== 'string') return null;
        return (
          <TextRow
            key={key}
            {...row}
            value={`${value}`}
            onChange={(text) => row.onChange(amountFrom(text))}
          />
        );
      })}
    </>
  );
}

function changeScheme(change: Overrides): Promise<void> {
  return changeSetup(({ setup, session }) => withOverrides(setup, schemeOverrides(session.problem, change)));
}

function changeRival(change: Overrides): Promise<void> {
  return changeSetup(({ setup, session }) => {
    const stale = staleSettings(session.problems.at(-1)!, change);
    const kept = Object.entries(setup.rival ?? {}).filter(([key]) => !stale.includes(key));
    return { ...setup, rival: { ...Object.fromEntries(kept), ...change } };
  });
}

export function SetupPanel({ run: { setup, session } }: { run: Run }): VNode {
  const { problem, simulations, backend } = session;
  const { system, grid, resolved } = problem;
  const cells = cellsLabel(cellsOf(simulations[0]));
  const choices = useMemo(() => gridChoices(setup, simulations, backend), [session]);
  const grids = choices.map(
    (choice) => [cellsLabel(choice.cells), `${choice.label}, ${cellsLabel(choice.cells)}`] as const,
  );
  const isListed = grids.some(([value]) => value === cells);
  const parameters = Object.entries(resolved.parameters as Mapping).filter(
    ([name]) => grid.dimensions === 2 || system.parameters[name]?.along !== 'y',
  );
  const setCells = (text: string): Promise<void> => override({ cells: parseCells(text) });
  const chooseGrid = (text: string): Promise<void> => {
    const domain = choices.find((choice) => cellsLabel(choice.cells) === text)?.domain;
    return override({ cells: parseCells(text), ...(domain && { domain }) });
  };
  return (
    <>
      <Section title="Grid and time">
        <SelectRow
          key={grids.join()}
          label="Grid"
          value={isListed ? cells : ''}
          options={isListed ? grids : [['', 'Your own'], ...grids]}
          onChange={chooseGrid}
        />
        <TextRow label="Cells" value={cells} onChange={setCells} />
        <TextRow
          label="End time"
          value={String((resolved.time as Mapping).end)}
          onChange={(text) => override({ 'time.end': amountFrom(text) })}
        />
        <SwitchRow
          label="Slow down quick runs"
          hint={`A run then takes at least ${PACED_SECONDS} seconds. Its result is the same.`}
          value={preferences.value.pace !== 'off'}
          onChange={(isOn) => (preferences.value = { ...preferences.value, pace: isOn ? undefined : 'off' })}
        />
      </Section>
      {parameters.length > 0 && (
        <Section title="Parameters">
          {parameters.map(([name, amount]) => (
            <TextRow
              key={name}
              label={name}
              hint={system.parameters[name]?.description}
              value={String(amount)}
              onChange={(text) => override({ [`parameters.${name}`]: amountFrom(text) })}
            />
          ))}
        </Section>
      )}
      <Section title="Scheme">
        <SchemeRows problem={problem} onChange={changeScheme} />
      </Section>
      <Section title="Second scheme">
        <SwitchRow label="Run beside the first" value={simulations.length > 1} onChange={setComparing} />
        {simulations[1] && <SchemeRows problem={simulations[1].problem} onChange={changeRival} />}
      </Section>
      <p class="hint">A change starts the run again.</p>
    </>
  );
}
