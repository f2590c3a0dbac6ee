import type { VNode } from 'preact';
import { rounded } from '../../../common/describe.ts';
import type { Interval } from '../../../common/grid.ts';
import { chosenLook, look, type Run } from '../../model/workbench.ts';
import { checkLook, COLOUR_CHOICES, colouringOf, type Look } from '../../view/look.ts';
import { theme } from '../../view/theme.ts';
import { numberFrom, Section, SelectRow, SwitchRow, TextRow } from '../controls.tsx';
import { capitalised } from '../format.ts';

const KEYS = [
  ['Space', 'Play or pause'],
  ['.', 'One step'],
  ['R', 'Back to the start'],
  ['[ ]', 'Earlier or later'],
  ['+ − 0', 'Zoom in, out, whole'],
  ['G', 'Choose a case'],
];

function change(changes: Partial<Look>): void {
  checkLook({ ...look.value, ...changes });
  chosenLook.value = { ...chosenLook.value, ...changes };
}

export function ViewPanel({ run: { session, view } }: { run: Run }): VNode {
  const current = look.value!;
  const { range } = current;
  const presentRange = (): Interval => {
    const { scale } = colouringOf(current, view.shown.peek()?.extremes ?? [], theme.peek().paperChannels);
    const [low, high] = scale.range.map((end) => rounded(end, 4));
    return low < high ? [low, high] : scale.range;
  };
  return (
    <>
      <Section title="Range">
        <SelectRow
          label="Scale"
          value={current.scale}
          options={[
            ['linear', 'Linear'],
            ['log', 'Logarithmic'],
          ]}
          onChange={(scale) => change({ scale: scale as Look['scale'] })}
        />
        <SwitchRow
          label="Automatic range"
          value={!range}
          onChange={(isOn) => change({ range: isOn ? undefined : presentRange() })}
        />
        {range && (
          <>
            <TextRow
              label="Least"
              value={`${range[0]}`}
              onChange={(text) => change({ range: [numberFrom(text), range[1]] })}
            />
            <TextRow
              label="Greatest"
              value={`${range[1]}`}
              onChange={(text) => change({ range: [range[0], numberFrom(text)] })}
            />
          </>
        )}
      </Section>
      {session.problem.grid.dimensions === 2 && (
        <Section title="Picture">
          <SelectRow
            label="Colours"
            value={current.colours}
            options={COLOUR_CHOICES.map(
              (name) => [name, name === 'none' ? 'Lines only' : capitalised(name)] as const,
            )}
            onChange={(colours) => change({ colours: colours as Look['colours'] })}
          />
          <TextRow
            label="Contour lines"
            value={`${current.contours}`}
            onChange={(text) => change({ contours: numberFrom(text) })}
          />
          <SwitchRow
            label="Smooth between cells"
            hint="Off shows each cell as it is. Contour lines always smooth."
            value={current.smooth}
            onChange={(smooth) => change({ smooth })}
          />
        </Section>
      )}
      <Section title="Keys">
        <dl class="keys">
          {KEYS.map(([keys, effect]) => (
            <div key={keys}>
              <dt>{effect}</dt>
              <dd>
                {keys.split(' ').map((key) => (
                  <kbd key={key}>{key}</kbd>
                ))}
              </dd>
            </div>
          ))}
        </dl>
      </Section>
    </>
  );
}
