import { useEffect } from 'react';
import { PropertyField } from '../forms/property-field.js';
import type { Property, Sheet } from '../protocol.js';
import { findingsOn } from '../session/findings.js';
import { currentSheet } from '../session/selection.js';
import { usePage } from '../session/store.js';
import { focusOn } from '../shell/focus.js';
import { Problems } from '../shell/problems.js';
import { Overview } from './overview.js';
import { Parts } from './parts.js';
import { SheetHeader } from './sheet-header.js';

export function Inspector() {
  const [sheet, selected] = [usePage((page) => page.sheet), usePage((page) => page.selected)];
  const revision = usePage(({ model }) => model?.revision);
  useEffect(() => void currentSheet(), [selected, revision]);
  useEffect(() => {
    // The control that had the keyboard is gone, as after a rename or a removal.
    if (document.activeElement === document.body) focusOn(selected === undefined ? 'diagram' : 'inspector');
  }, [selected, sheet?.of]);
  // The last sheet stays until the next one has come, so that the panel does not flicker.
  return (
    <aside id="inspector" className="inspector" aria-label="Properties" tabIndex={-1}>
      {selected === undefined && <Overview />}
      {selected !== undefined && sheet?.of !== undefined && (
        <div key={sheet.of} inert={sheet.of !== selected}>
          <SheetHeader sheet={sheet} />
          <Findings id={sheet.of} />
          <Parts parts={sheet.parts} />
          {sheet.groups.map((group) => (
            <Group key={group.title} {...group} />
          ))}
        </div>
      )}
    </aside>
  );
}

function Findings({ id }: { id: string }) {
  const box = usePage(({ model }) => model?.owners.get(id)?.id ?? '');
  const findings = usePage(({ checks }) => findingsOn(checks, box));
  return <Problems problems={findings.filter(({ member }) => id === box || id === member)} />;
}

function Group({ title, properties }: Sheet['groups'][number]) {
  const fieldOf = (property: Property) => <PropertyField key={property.label} property={property} />;
  const folded = properties.filter(({ isAdvanced }) => isAdvanced);
  const set = folded.filter(({ value }) => value !== undefined).length;
  const isAllFolded = folded.length === properties.length;
  if (properties.length === 0) return null;
  return (
    <section aria-label={title}>
      {!isAllFolded && <h3>{title}</h3>}
      {properties.filter(({ isAdvanced }) => !isAdvanced).map(fieldOf)}
      {folded.length > 0 && (
        <details>
          <summary>
            {isAllFolded ? title : 'More settings'}
            {set > 0 && ` (${set} set)`}
          </summary>
          {folded.map(fieldOf)}
        </details>
      )}
    </section>
  );
}
