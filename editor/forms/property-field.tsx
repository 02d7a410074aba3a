import { type KeyboardEvent, useRef, useState } from 'react';
import type { Property } from '../protocol.js';
import { type Refusal, sendEdit } from '../session/changes.js';
import { currentSheet } from '../session/selection.js';
import { canEdit, update, usePage } from '../session/store.js';
import { Problems } from '../shell/problems.js';
import { Field } from './field.js';
import { type Draft, draftOf, valueOf } from './values.js';

/** Sends a choice at once, and a text on Enter or when the user leaves it. Escape takes the typing back. */
export function PropertyField({ property }: { property: Property }) {
  const isEditable = usePage(canEdit);
  const [draft, setDraft] = useState<Draft>();
  const [refusal, setRefusal] = useState<Refusal>();
  const unsent = useRef<Draft>(undefined);
  const element = useRef<HTMLDivElement>(null);

  async function send(): Promise<void> {
    const sent = unsent.current;
    unsent.current = undefined;
    if (sent === undefined || !property.edit) return;
    const isSame =
      property.type !== 'choice' && property.type !== 'color' && typeof sent === 'string' && sent === draftOf(property);
    const refused = isSame ? undefined : await sendEdit(property.edit, { [property.key]: valueOf(property, sent) });
    await currentSheet();
    // The user may have selected something else, and should still learn that the value was not taken.
    if (refused && !element.current) update({ notice: { done: [], diagnostics: refused, isRefusal: true } });
    setRefusal(refused);
    if (!refused || typeof sent !== 'string') setDraft((now) => (now === sent ? undefined : now));
  }

  function change(next: Draft, isFinal: boolean): void {
    setDraft((unsent.current = next));
    if (isFinal) void send();
  }

  function press({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    if (key === 'Enter' && (property.type !== 'multiline' || ctrlKey || metaKey)) void send();
    if (key !== 'Escape') return;
    setDraft((unsent.current = undefined));
    setRefusal(undefined);
  }

  return (
    <div ref={element} onBlur={() => void send()} onKeyDown={press}>
      <Field
        input={property}
        draft={draft ?? draftOf(property)}
        onChange={change}
        isReadOnly={!isEditable || !property.edit}
        isInvalid={refusal !== undefined}
      />
      {refusal && (
        <div role="alert">
          <Problems problems={refusal} />
        </div>
      )}
    </div>
  );
}
