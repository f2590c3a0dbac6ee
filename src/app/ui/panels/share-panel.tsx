import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { extensionOf } from '../../../run/files.ts';
import { linkOf, writeAddress } from '../../model/address.ts';
import { download } from '../../model/files.ts';
import { ownSetup, wholeText } from '../../model/setup.ts';
import { camera, chosenLook, type Run } from '../../model/workbench.ts';
import { Button, CopyButton, Section, SelectRow } from '../controls.tsx';
import { stage } from '../state.ts';

const FORMATS = [
  ['npz', 'NumPy'],
  ['vti', 'ParaView'],
  ['csv', 'CSV'],
] as const;
const VIDEO_SECONDS = ['2', '5', '10', '20'];

const isFilming = signal(false);
const loadExports = (): Promise<typeof import('../../model/exports.ts')> => import('../../model/exports.ts');

/** Even a built-in case goes into the link whole, so that the link means the same after the case has changed. */
function linkTo({ setup, session }: Run): string | undefined {
  const whole = { ...ownSetup(setup.name, wholeText(setup), session.problem.files), rival: setup.rival };
  const address = writeAddress({ setup: whole, look: chosenLook.value, camera: camera.value });
  return address && linkOf(address);
}

async function savePicture({ session }: Run): Promise<void> {
  const picture = await stage.value!.photograph();
  download(
    `${session.problem.name}.png`,
    await new Promise<Blob>((resolve) => picture.toBlob((blob) => resolve(blob!))),
  );
}

async function record(run: Run, seconds: number): Promise<void> {
  isFilming.value = true;
  try {
    const { saveVideo } = await import('../../model/video.ts');
    await saveVideo(run, seconds, () => stage.value!.photograph());
  } finally {
    isFilming.value = false;
  }
}

export function SharePanel({ run }: { run: Run }): VNode {
  const { session, setup } = run;
  const link = useMemo(() => linkTo(run), [run, chosenLook.value, camera.value]);
  const [seconds, setSeconds] = useState('5');
  const [chosen, choose] = useState('0');
  const index = Math.min(Number(chosen), session.simulations.length - 1);
  return (
    <>
      <Section title="Link">
        {link ? (
          <>
            <input
              type="text"
              aria-label="Link"
              readOnly
              value={link}
              onFocus={({ currentTarget }) => currentTarget.select()}
            />
            <CopyButton label="Copy the link" text={link} />
            <p class="hint">It carries the whole case and this view. Nothing is sent to a server.</p>
          </>
        ) : (
          <p class="hint">The data files of this case are too large for a link. A checkpoint carries them.</p>
        )}
      </Section>
      <Section title="Pictures">
        <SelectRow
          label="Video length"
          value={seconds}
          options={VIDEO_SECONDS.map((value) => [value, `${value} seconds`] as const)}
          onChange={setSeconds}
        />
        <div class="buttons">
          <Button label="PNG" onClick={() => savePicture(run)} />
          {isFilming.value ? (
            <Button label="Stop and save" primary onClick={() => session.pause()} />
          ) : (
            <Button label="Record a video" onClick={() => record(run, Number(seconds))} />
          )}
        </div>
        <p class="hint">A video runs the case from its start.</p>
      </Section>
      <Section title="Data at this time">
        {session.simulations.length > 1 && (
          <SelectRow
            label="Of the scheme"
            value={`${index}`}
            options={session.schemeNames.map((name, k) => [`${k}`, name] as const)}
            onChange={choose}
          />
        )}
        <div class="buttons">
          {FORMATS.map(([format, label]) => (
            <Button
              key={format}
              label={format === 'csv' ? label : `${label} .${extensionOf(format, session.problem.grid)}`}
              onClick={async () => (await loadExports()).saveFrame(session, index, format)}
            />
          ))}
        </div>
      </Section>
      <Section title="The run">
        <div class="buttons">
          <Button
            label="Checkpoint"
            onClick={async () => (await loadExports()).saveCheckpoint(session, index)}
          />
          <Button label="Case file" onClick={() => download(`${setup.name}.yaml`, wholeText(setup))} />
          <Button label="Totals" onClick={async () => (await loadExports()).saveTotals(session, index)} />
        </div>
        <p class="hint">
          To go on from the checkpoint, put it in a folder and run <code>machstem resume FOLDER</code>. A run
          of the command line goes on here if you drop its <code>checkpoint.bin</code> on this page.
        </p>
      </Section>
    </>
  );
}
