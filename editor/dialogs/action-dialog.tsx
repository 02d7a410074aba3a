import { useRef, useState } from 'react';
import { Form } from '../forms/form.js';
import type { Action, Point, SettingValue } from '../protocol.js';
import { type Refusal, sendEdit } from '../session/changes.js';
import { page } from '../session/store.js';
import { closeDialog, Dialog } from './dialog.js';

/** The form of an action. Where there are several, such as the kinds of link, the user first chooses one. */
export function ActionDialog({ title, actions, at }: { title: string; actions: Action[]; at?: Point }) {
  const [action, setAction] = useState(actions[0]);
  const self = useRef(page().dialog);
  if (!action) return null;

  const submit = async (values: Record<string, SettingValue>): Promise<Refusal> => {
    const refusal = await sendEdit(action.edit, values, at);
    if (!refusal && page().dialog === self.current) closeDialog();
    return refusal;
  };

  return (
    <Dialog title={title}>
      <Form
        variant={action.id}
        inputs={action.inputs}
        submitLabel={title === action.label ? title : 'Add link'}
        submit={submit}
        cancel={closeDialog}
      >
        {title !== action.label && (
          <div className="kinds" role="radiogroup" aria-label="Kind of link">
            {actions.map((one) => (
              <label key={one.id}>
                <input type="radio" name="kind" checked={one === action} onChange={() => setAction(one)} />
                {one.label}
              </label>
            ))}
          </div>
        )}
      </Form>
    </Dialog>
  );
}
