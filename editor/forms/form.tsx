import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Input, SettingValue } from '../protocol.js';
import type { Refusal } from '../session/changes.js';
import { Problems } from '../shell/problems.js';
import { Field } from './field.js';
import { withLabelsForFlags } from './flags-as-labels.js';
import { type Draft, draftOf, valueOf } from './values.js';

interface Props {
  inputs: readonly Input[];
  /** Tells sets of inputs apart, so that what was typed for one does not show up in another. */
  variant?: string;
  submitLabel: string;
  submit: (values: Record<string, SettingValue>) => Promise<Refusal>;
  cancel?: () => void;
  /** Stands above the inputs. */
  children?: ReactNode;
}

/** A refusal shows below the inputs, and what was typed stays. */
export function Form({ inputs, variant = '', submitLabel, submit, cancel, children }: Props) {
  const [drafts, setDrafts] = useState<Record<string, Draft>>({});
  const [refusal, setRefusal] = useState<Refusal>();
  const [isSending, setSending] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    const first = form.current?.querySelector<HTMLElement>('input, select, textarea, [type=submit]');
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
  }, []);

  async function send(): Promise<void> {
    if (isSending) return;
    const values = inputs.map((input): [string, SettingValue] => {
      const value = sentValueOf(input, drafts[`${variant} ${input.key}`]);
      return input.turnsOff ? [input.turnsOff, value ? false : null] : [input.key, value];
    });
    setSending(true);
    setRefusal(await submit(Object.fromEntries(values.filter(([, value]) => value !== null))));
    setSending(false);
  }

  const fieldsOf = (isAdvanced: boolean): ReactNode[] =>
    inputs
      .filter((input) => Boolean(input.isAdvanced) === isAdvanced)
      .map((input) => (
        <Field
          key={input.key}
          input={input}
          draft={drafts[`${variant} ${input.key}`] ?? draftOf(input)}
          onChange={(draft) => setDrafts({ ...drafts, [`${variant} ${input.key}`]: draft })}
        />
      ));

  return (
    <form ref={form} onSubmit={(event) => (event.preventDefault(), void send())} onKeyDown={submitOnEnter}>
      <div className="body">
        {children}
        {fieldsOf(false)}
        {inputs.some(({ isAdvanced }) => isAdvanced) && (
          <details>
            <summary>More settings</summary>
            {fieldsOf(true)}
          </details>
        )}
      </div>
      <div role="alert">
        <Problems problems={withLabelsForFlags(refusal, inputs)} />
      </div>
      <footer>
        {cancel && (
          <button type="button" onClick={cancel}>
            Cancel
          </button>
        )}
        <button type="submit" className="primary" aria-disabled={isSending}>
          {submitLabel}
        </button>
      </footer>
    </form>
  );
}

/** A flag that nobody has touched says nothing. */
function sentValueOf(input: Input, draft?: Draft): SettingValue {
  if (draft === undefined) return input.value ?? null;
  return draft === false && input.value === undefined && input.default !== 'true' ? null : valueOf(input, draft);
}

/** Browsers do this only for a line of text. In a longer text it takes Ctrl. */
function submitOnEnter(event: KeyboardEvent<HTMLFormElement>): void {
  const isMeant =
    event.ctrlKey || event.metaKey || (event.target as Element).matches('select, [type=checkbox], [type=radio]');
  if (event.key !== 'Enter' || !isMeant) return;
  event.preventDefault();
  event.currentTarget.requestSubmit();
}
