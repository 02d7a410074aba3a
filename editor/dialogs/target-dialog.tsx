import { useCallback } from 'react';
import { search } from '../panels/entries.js';
import { Finder } from '../panels/finder.js';
import { connect } from '../session/actions.js';
import { usePage } from '../session/store.js';
import { Dialog } from './dialog.js';

/** In place of a drag, for the keyboard and for an entity that is far away. */
export function TargetDialog({ from }: { from: string }) {
  const model = usePage((page) => page.model);
  const find = useCallback(
    (query: string) =>
      (model ? search(model, query) : []).filter(({ id, kind }) => kind !== 'note' && model?.owners.get(id)?.id === id),
    [model],
  );
  const choose = useCallback((to: string) => void connect(from, to), [from]);
  return (
    <Dialog title={`Link ${model?.owners.get(from)?.title} to…`}>
      <Finder id="target" label="Entity" find={find} choose={choose} />
    </Dialog>
  );
}
