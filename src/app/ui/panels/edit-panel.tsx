import type { EditorView } from '@codemirror/view';
import { Play } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { CaseError } from '../../../case/errors.ts';
import { draft } from '../../model/files.ts';
import { cellCount, cellsAskedFor } from '../../model/grids.ts';
import { attempt } from '../../model/notices.ts';
import { ownSetup, readSetup, type Setup, wholeText } from '../../model/setup.ts';
import { changeSetup, openSetup, run } from '../../model/workbench.ts';
import { Button } from '../controls.tsx';
import { OpenButton } from '../open-button.tsx';
import { createEditor, goToFault, markFault, showText } from './editor.ts';

const TYPING_PAUSE_MS = 400;
/** Checking a case fills its grid. A larger one than this would hold up the typing, and waits for Run. */
const MOST_CELLS_CHECKED = 250_000;

/** The case on the bench as one text. */
function benchSetup(): Setup {
  const setup = run.peek()?.setup;
  return setup
    ? ownSetup(setup.name, wholeText(setup).replaceAll('\r\n', '\n'), setup.files)
    : ownSetup('case', '');
}

function faultOf(setup: Setup): CaseError | undefined {
  try {
    if (cellCount(cellsAskedFor(setup) ?? []) <= MOST_CELLS_CHECKED) readSetup(setup);
    return undefined;
  } catch (error) {
    if (error instanceof CaseError) return error;
    throw error;
  }
}

export function EditPanel(): VNode {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const [fault, setFault] = useState<CaseError>();
  const onBench = useMemo(benchSetup, [run.value?.setup]);
  const shown = draft.value ?? onBench;

  const apply = async (): Promise<void> => {
    const edited = draft.peek();
    try {
      if (!edited) await changeSetup(({ setup }) => setup);
      else if (run.peek()?.setup.name !== edited.name) await openSetup(edited);
      else await changeSetup(({ setup }) => ({ ...edited, rival: setup.rival }));
      if (draft.peek() === edited) draft.value = undefined;
    } catch (error) {
      // A fault without a line is in the second scheme, and gets a notice.
      if (!(error instanceof CaseError) || error.file !== edited?.name) throw error;
      setFault(error);
    }
  };
  const onEdit = (text: string): void => {
    const before = draft.peek() ?? benchSetup();
    if (text !== before.text) draft.value = { ...before, text };
  };

  useLayoutEffect(() => {
    editor.current = createEditor(parent.current!, shown.text, { onEdit, onRun: () => attempt(apply()) });
    return () => editor.current!.destroy();
  }, []);
  useLayoutEffect(() => showText(editor.current!, shown.text), [shown.text]);
  useEffect(() => markFault(editor.current!, fault), [fault]);
  useEffect(() => {
    const timer = setTimeout(() => setFault(draft.peek() && faultOf(shown)), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [shown]);

  const files = Object.keys(shown.files);
  return (
    <>
      <div class="buttons">
        <Button label="Run this case" shortcut="Ctrl+Enter" icon={Play} primary onClick={apply} />
        <Button label="Discard edits" disabled={!draft.value} onClick={() => (draft.value = undefined)} />
        <OpenButton />
      </div>
      <div class="editor" ref={parent} />
      <div class="verdict" role="status">
        {fault ? (
          <button type="button" class="fault" onClick={() => goToFault(editor.current!, fault)}>
            {fault.line && <b>Line {fault.line}. </b>}
            {fault.key && `${fault.key}: `}
            {fault.reason}
          </button>
        ) : (
          <p class="hint">
            {draft.value
              ? `These edits to ${shown.name} have not been run.`
              : 'This is the case that is running.'}
            {files.length > 0 && ` With it: ${files.join(', ')}.`} The keys are in{' '}
            <code>docs/case-files.md</code> of the package.
          </p>
        )}
      </div>
    </>
  );
}
