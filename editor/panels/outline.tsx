import { useCallback } from 'react';
import { shapeOf } from '../session/model.js';
import { select } from '../session/selection.js';
import { usePage } from '../session/store.js';
import { focusOn } from '../shell/focus.js';

import { outlineOf, search } from './entries.js';
import { Finder } from './finder.js';

function goTo(id: string): void {
  select(id, 'close-up');
  focusOn('diagram');
}

export function Outline() {
  const model = usePage((page) => page.model);
  const selected = usePage(({ model, selected }) => shapeOf(model, selected)?.id);
  const find = useCallback(
    (query: string) => (!model ? [] : query.trim() ? search(model, query) : outlineOf(model)),
    [model],
  );

  return (
    <nav className="outline" aria-label="Outline">
      <Finder id="search" label="Search" find={find} choose={goTo} selected={selected} />
    </nav>
  );
}
