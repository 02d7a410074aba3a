import { signsOf } from '../../src/commands/diagram/print/link-shape.js';
import type { Box, End, Link } from '../protocol.js';
import { canEdit, usePage } from '../session/store.js';
import { counted } from '../shell/words.js';

const BOXES: [Box['kind'], one: string, many?: string][] = [
  ['entity', 'entity', 'entities'],
  ['abstract', 'abstract entity', 'abstract entities'],
  ['mapped-superclass', 'mapped superclass', 'mapped superclasses'],
  ['embeddable', 'embeddable'],
  ['outside', 'class from elsewhere', 'classes from elsewhere'],
  ['note', 'note'],
];

const SIGNS: [meaning: string, Link['kind'], End['cardinality']?][] = [
  ['Exactly one', 'relation', 'one'],
  ['One or none', 'relation', 'zero-or-one'],
  ['Many', 'relation', 'many'],
  ['Extends', 'inheritance'],
  ['Embeds', 'embedding'],
];
const SAMPLE = [
  { x: 0, y: 8 },
  { x: 44, y: 8 },
];

/** Stands in for the properties while nothing is selected, and explains the picture. */
export function Overview() {
  const [model, isEditable] = [usePage((page) => page.model), usePage(canEdit)];
  return (
    <div className="overview">
      <header>
        <small>Project</small>
        <h2>{model?.title}</h2>
        <ul>
          {BOXES.map(([kind, one, many]) => {
            const count = model?.boxes.filter((box) => box.kind === kind).length ?? 0;
            return (
              count > 0 && (
                <li key={kind}>
                  <i className={kind} />
                  {counted(count, one, many)}
                </li>
              )
            );
          })}
        </ul>
      </header>
      <section>
        <h3>Links</h3>
        <ul>
          {SIGNS.map(([meaning, kind, cardinality]) => (
            <li key={meaning}>
              <svg className={`link ${kind}`} width={44} height={16} aria-hidden>
                <path className="line" d="M0 8h44" />
                <path className="signs" d={signsOf({ kind, from: {}, to: { cardinality } }, SAMPLE)} />
              </svg>
              {meaning}
            </li>
          ))}
        </ul>
      </section>
      <section>
        <h3>Getting around</h3>
        <p>
          Select a box to see its properties and bring out its links. Press <kbd>F</kbd> to see it alone with its
          neighbours.
        </p>
        {isEditable && <p>For a relation, drag the dot on the edge of an entity to another entity.</p>}
        <p>
          Press <kbd>?</kbd> for all keys.
        </p>
      </section>
    </div>
  );
}
