// The few kinds of control that the page is made of.

import { groups } from 'd3-array';
import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { attempt } from '../model/notices.ts';
import { pending } from '../model/workbench.ts';

interface ButtonProps {
  readonly label: string;
  readonly icon?: LucideIcon;
  /** Shows the icon alone. The label is still read out, and shown on hover. */
  readonly bare?: boolean;
  readonly shortcut?: string;
  readonly pressed?: boolean;
  readonly primary?: boolean;
  readonly disabled?: boolean;
  readonly onClick: () => unknown;
}

/** Runs what a control asks for. If that fails, at once or later, the user gets a notice. */
function act(work: () => unknown): void {
  attempt((async () => await work())());
}

export function Button({
  label,
  icon: Icon,
  bare,
  shortcut,
  pressed,
  primary,
  disabled,
  onClick,
}: ButtonProps): VNode {
  return (
    <button
      type="button"
      class={['button', bare && 'bare', primary && 'primary'].filter(Boolean).join(' ')}
      aria-label={label}
      aria-pressed={pressed}
      title={shortcut ? `${label} (${shortcut})` : bare ? label : undefined}
      disabled={disabled}
      onClick={() => act(onClick)}
    >
      {Icon && <Icon size={16} aria-hidden />}
      {!bare && <span>{label}</span>}
    </button>
  );
}

export function CopyButton({ label, text }: { label: string; text: string }): VNode {
  const [outcome, setOutcome] = useState({ text: '', message: '' });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, message: 'Copied.' });
    } catch {
      setOutcome({ text, message: 'The browser refused. Select the text and copy it.' });
    }
  };
  return (
    <div class="buttons">
      <Button label={label} onClick={copy} />
      <span class="hint" role="status">
        {outcome.text === text && outcome.message}
      </span>
    </div>
  );
}

export function Section({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <fieldset class="section">
      <legend>{title}</legend>
      {children}
    </fieldset>
  );
}

interface FieldProps<Value> {
  readonly label: string;
  readonly hint?: string;
  readonly value: Value;
  readonly onChange: (value: Value) => unknown;
}

function Row({
  label,
  hint,
  control,
}: {
  label: string;
  hint?: string;
  control: (id: string) => VNode;
}): VNode {
  const id = useId();
  return (
    <div class="row" title={hint}>
      <label for={id}>{label}</label>
      {control(id)}
    </div>
  );
}

/**
 * Binds a control to a value. What the user enters stands while the change is under way; a change that is refused
 * gives way to the value again.
 */
function useBinding<Element extends HTMLElement, Value>(
  { value, onChange }: Pick<FieldProps<Value>, 'value' | 'onChange'>,
  property: 'value' | 'checked',
): { ref: { current: Element | null }; onChange: (event: Event) => void } {
  const ref = useRef<Element>(null);
  const [settled, setSettled] = useState(0);
  useLayoutEffect(() => {
    if (pending.peek() === 0 || settled === 0) Object.assign(ref.current!, { [property]: value });
  }, [value, settled, settled > 0 && pending.value === 0]);
  const change = async (entered: Value): Promise<void> => {
    try {
      await onChange(entered);
    } finally {
      setSettled((count) => count + 1);
    }
  };
  return {
    ref,
    onChange: ({ target }) => attempt(change((target as unknown as Record<string, Value>)[property])),
  };
}

/** A value, or a value with its label and the heading that it stands under. */
type Option = string | readonly [value: string, label: string, group?: string];

interface SelectProps extends FieldProps<string> {
  readonly options: readonly Option[];
}

export function Select({ options, id, ...props }: SelectProps & { id?: string }): VNode {
  const spelled = options.map((option) => (typeof option === 'string' ? [option, option] : option));
  return (
    <select id={id} aria-label={props.label} {...useBinding<HTMLSelectElement, string>(props, 'value')}>
      {groups(spelled, ([, , group]) => group).map(([group, members]) => {
        const entries = members.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ));
        return group ? (
          <optgroup key={group} label={group}>
            {entries}
          </optgroup>
        ) : (
          entries
        );
      })}
    </select>
  );
}

export function SelectRow(props: SelectProps): VNode {
  return <Row {...props} control={(id) => <Select {...props} id={id} />} />;
}

export function TextRow(props: FieldProps<string>): VNode {
  const binding = useBinding<HTMLInputElement, string>(props, 'value');
  return (
    <Row
      {...props}
      control={(id) => <input id={id} type="text" spellcheck={false} autocomplete="off" {...binding} />}
    />
  );
}

export function SwitchRow(props: FieldProps<boolean>): VNode {
  const binding = useBinding<HTMLInputElement, boolean>(props, 'checked');
  return <Row {...props} control={(id) => <input id={id} type="checkbox" role="switch" {...binding} />} />;
}

/** NaN for text that is no number, empty text included. */
export function numberFrom(text: string): number {
  return text.trim() === '' ? NaN : Number(text.replace('−', '-'));
}
