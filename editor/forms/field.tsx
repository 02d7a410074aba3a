import { useId } from 'react';
import type { Input } from '../protocol.js';
import { classes } from '../shell/classes.js';
import { Checklist } from './checklist.js';
import { Swatches } from './swatches.js';
import { type Draft, isChecklist } from './values.js';

export interface FieldProps {
  input: Input;
  draft: Draft;
  /** `isFinal` is false while the user is still typing. */
  onChange: (draft: Draft, isFinal: boolean) => void;
  isReadOnly?: boolean;
  isInvalid?: boolean;
}

/** One of the server's inputs, with its label and its help. */
export function Field(props: FieldProps) {
  const id = useId();
  const { label, help, type } = props.input;
  return (
    <div className={classes('field', type)}>
      <label id={`${id}-label`} htmlFor={id} title={help}>
        {label}
      </label>
      <Control {...props} id={id} />
      {help && (
        <p id={`${id}-help`} className="help">
          {help}
        </p>
      )}
    </div>
  );
}

function Control({ id, input, draft, onChange, isReadOnly, isInvalid }: FieldProps & { id: string }) {
  const { type, choices = [], isRequired, help } = input;
  const described = { id, 'aria-describedby': help && `${id}-help`, 'aria-invalid': isInvalid };
  const group = { ...described, 'aria-labelledby': `${id}-label`, disabled: isReadOnly };
  if (typeof draft === 'boolean')
    return (
      <input
        {...described}
        type="checkbox"
        checked={draft}
        disabled={isReadOnly}
        onChange={({ target }) => onChange(target.checked, true)}
      />
    );
  if (typeof draft === 'object' || isChecklist(input))
    return (
      <Checklist {...group} choices={choices} chosen={[draft].flat()} choose={(chosen) => onChange(chosen, true)} />
    );
  if (type === 'color') return <Swatches {...group} color={draft} choose={(color) => onChange(color, true)} />;
  if (type === 'choice')
    return (
      <select
        {...described}
        value={draft}
        required={isRequired}
        disabled={isReadOnly}
        className={draft ? '' : 'unset'}
        onChange={({ target }) => onChange(target.value, true)}
      >
        {(!isRequired || !draft) && (
          <option value="">{input.default ?? (isRequired ? 'Choose one' : 'Default')}</option>
        )}
        {[...new Set([...choices, draft])].filter(Boolean).map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>
    );
  const text = {
    ...described,
    value: draft,
    placeholder: input.default,
    required: isRequired,
    readOnly: isReadOnly,
    // While nothing has been typed, Ctrl+Z undoes the last edit of the model.
    'data-untouched': draft === String(input.value ?? ''),
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value, false),
  };
  if (type === 'multiline') return <textarea {...text} rows={3} />;
  return (
    <>
      <input
        {...text}
        autoComplete="off"
        spellCheck={false}
        inputMode={type === 'integer' ? 'numeric' : undefined}
        list={choices.length > 0 ? `${id}-choices` : undefined}
      />
      {choices.length > 0 && (
        <datalist id={`${id}-choices`}>
          {choices.map((choice) => (
            <option key={choice} value={choice} />
          ))}
        </datalist>
      )}
    </>
  );
}
