import type { FieldsetHTMLAttributes } from 'react';

interface Props extends FieldsetHTMLAttributes<HTMLFieldSetElement> {
  choices: readonly string[];
  chosen: readonly string[];
  choose: (chosen: string[]) => void;
}

/** It keeps and shows the order in which things were chosen, which matters for the columns of an index. */
export function Checklist({ choices, chosen, choose, ...rest }: Props) {
  return (
    <fieldset className="checklist" {...rest}>
      {[...new Set([...choices, ...chosen])].map((choice) => {
        const place = chosen.indexOf(choice) + 1;
        return (
          <label key={choice}>
            <input
              type="checkbox"
              checked={place > 0}
              onChange={() => choose(place > 0 ? chosen.toSpliced(place - 1, 1) : [...chosen, choice])}
            />
            <span>{choice}</span>
            {place > 0 && chosen.length > 1 && <small aria-hidden>{place}</small>}
          </label>
        );
      })}
    </fieldset>
  );
}
