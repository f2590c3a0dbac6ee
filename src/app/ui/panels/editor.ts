// CodeMirror, set up for case files.

import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { bracketMatching, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { CaseError } from '../../../case/errors.ts';

const HIGHLIGHTS = HighlightStyle.define([
  { tag: tags.propertyName, color: 'var(--accent)' },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
  { tag: [tags.punctuation, tags.bracket, tags.separator], color: 'var(--muted)' },
  { tag: tags.labelName, color: 'var(--second)' },
]);

const THEME = EditorView.theme({
  '&': { height: '100%', fontSize: '12.5px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.6' },
  '.cm-content': { caretColor: 'var(--ink)' },
  '.cm-gutters': { background: 'var(--paper)', color: 'var(--muted)', border: 'none' },
  '.cm-tooltip': { background: 'var(--surface)', border: '1px solid var(--rule)' },
  '.cm-lintRange-error': { backgroundColor: 'var(--error-wash)' },
});

export interface EditorHandlers {
  readonly onEdit: (text: string) => void;
  readonly onRun: () => void;
}

export function createEditor(
  parent: HTMLElement,
  text: string,
  { onEdit, onRun }: EditorHandlers,
): EditorView {
  const run = (): boolean => (onRun(), true);
  return new EditorView({
    parent,
    doc: text,
    extensions: [
      lintGutter(),
      lineNumbers(),
      history(),
      bracketMatching(),
      yaml(),
      syntaxHighlighting(HIGHLIGHTS),
      THEME,
      keymap.of([{ key: 'Mod-Enter', run }, ...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Case file' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && onEdit(state.doc.toString())),
    ],
  });
}

/** The editor keeps line feeds only. */
export function showText(editor: EditorView, text: string): void {
  const { doc } = editor.state;
  if (!doc.eq(editor.state.toText(text)))
    editor.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
}

function diagnosticOf(
  { state: { doc } }: EditorView,
  { line = 1, column = 1, reason }: CaseError,
): Diagnostic {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return { from: Math.min(from + column - 1, to), to, severity: 'error', message: reason };
}

export function markFault(editor: EditorView, fault: CaseError | undefined): void {
  editor.dispatch(setDiagnostics(editor.state, fault ? [diagnosticOf(editor, fault)] : []));
}

export function goToFault(editor: EditorView, fault: CaseError): void {
  editor.dispatch({ selection: { anchor: diagnosticOf(editor, fault).from }, scrollIntoView: true });
  editor.focus();
}
