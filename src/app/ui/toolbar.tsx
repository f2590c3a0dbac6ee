import type { LucideIcon } from 'lucide-preact';
import {
  ChartLine,
  Circle,
  Columns2,
  Hand,
  Maximize,
  Ruler,
  Slash,
  Square,
  Undo2,
  ZoomIn,
  ZoomOut,
} from 'lucide-preact';
import type { VNode } from 'preact';
import { schemeOf } from '../../schemes/registry.ts';
import { defaultRival } from '../model/scheme-settings.ts';
import { solidsOf, withoutLastSolid } from '../model/solids.ts';
import { camera, changeSetup, chosenLook, look, type Run } from '../model/workbench.ts';
import { WHOLE } from '../view/camera.ts';
import { ZOOM_STEP } from '../view/gestures.ts';
import { fieldsOf } from '../view/look.ts';
import { Button, Select } from './controls.tsx';
import { headingOf } from './format.ts';
import { dock, stage, type Tool, tool } from './state.ts';

const TOOLS: readonly [Tool, string, LucideIcon][] = [
  ['pan', 'Pan', Hand],
  ['cut', 'Line cut', Ruler],
  ['disc', 'Draw a solid disc', Circle],
  ['box', 'Draw a solid box', Square],
  ['wall', 'Draw a solid wall', Slash],
];

export function setComparing(isOn: boolean): Promise<void> {
  return changeSetup(({ setup, session }) => ({
    ...setup,
    rival: isOn ? defaultRival(session.problem) : undefined,
  }));
}

/** A range and a scale belong to one field. So do colours, except for the choice to have none. */
function showField(field: string): void {
  const { contours, smooth, colours } = chosenLook.value;
  chosenLook.value = { field, contours, smooth, ...(colours === 'none' && { colours }) };
}

function chooseTool(name: Tool): void {
  tool.value = name;
  if (name === 'cut') dock.value = 'cut';
}

export function Toolbar({ run: { session, setup } }: { run: Run }): VNode {
  const { problem } = session;
  const fields = Object.entries(fieldsOf(session.problems)).flatMap(([kind, names]) =>
    names.map((name) => [name, headingOf(problem, name), kind] as const),
  );
  const takesSolids = schemeOf(problem).takes.includes('solids');
  const isComparing = setup.rival !== undefined;
  return (
    <div class="toolbar">
      <Select
        key={fields.join()}
        label="Field"
        value={look.value!.field}
        options={fields}
        onChange={showField}
      />
      {problem.grid.dimensions === 2 && (
        <div class="group tools" role="group" aria-label="Pointer">
          {TOOLS.map(([name, label, icon]) => (
            <Button
              key={name}
              label={label}
              icon={icon}
              bare
              disabled={!takesSolids && name !== 'pan' && name !== 'cut'}
              pressed={tool.value === name}
              onClick={() => chooseTool(name)}
            />
          ))}
          <Button
            label="Remove the last solid"
            icon={Undo2}
            bare
            disabled={solidsOf(problem).length === 0}
            onClick={() => changeSetup((current) => withoutLastSolid(current.setup, current.session.problem))}
          />
        </div>
      )}
      <div class="group zoom" role="group" aria-label="Zoom">
        <Button
          label="Zoom out"
          shortcut="−"
          icon={ZoomOut}
          bare
          onClick={() => stage.value?.zoomBy(1 / ZOOM_STEP)}
        />
        <Button
          label="Zoom in"
          shortcut="+"
          icon={ZoomIn}
          bare
          onClick={() => stage.value?.zoomBy(ZOOM_STEP)}
        />
        <Button
          label="Show the whole domain"
          shortcut="0"
          icon={Maximize}
          bare
          onClick={() => (camera.value = WHOLE)}
        />
      </div>
      <div class="group last">
        <Button
          label="Compare"
          icon={Columns2}
          pressed={isComparing}
          onClick={() => setComparing(!isComparing)}
        />
        <Button
          label="History"
          icon={ChartLine}
          pressed={dock.value === 'history'}
          onClick={() => (dock.value = dock.value === 'history' ? undefined : 'history')}
        />
      </div>
    </div>
  );
}
