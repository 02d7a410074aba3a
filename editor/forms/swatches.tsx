import type { FieldsetHTMLAttributes } from 'react';
import { tintOf } from '../canvas/nodes.js';

const COLORS: Record<string, string> = {
  '': 'None',
  '#f4a6a6': 'Red',
  '#f7c48a': 'Orange',
  '#f2dd72': 'Yellow',
  '#9bd8a8': 'Green',
  '#9cc3f5': 'Blue',
  '#c5aef2': 'Violet',
};

interface Props extends FieldsetHTMLAttributes<HTMLFieldSetElement> {
  color: string;
  choose: (color: string) => void;
}

export function Swatches({ color, choose, ...rest }: Props) {
  return (
    <fieldset className="swatches" {...rest}>
      {Object.entries({ ...COLORS, [color]: COLORS[color] ?? color }).map(([value, name]) => (
        <input
          key={value}
          type="radio"
          name={rest.id}
          aria-label={name}
          title={name}
          style={tintOf(value)}
          checked={value === color}
          onChange={() => choose(value)}
        />
      ))}
    </fieldset>
  );
}
