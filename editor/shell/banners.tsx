// What stands between the user and an edit or an export, and the way out.
import type { ReactNode } from 'react';
import { review } from '../session/actions.js';
import { announce, importDefinitions } from '../session/changes.js';
import { update, usePage } from '../session/store.js';
import { Problems } from './problems.js';
import { listed } from './words.js';

const takeIn = (): void => void announce(importDefinitions());

export function Banners() {
  const [model, checks] = [usePage((page) => page.model), usePage((page) => page.checks)];
  const { definitions = [], both = [] } = checks?.changed ?? {};
  if (usePage((page) => page.isServerGone))
    return (
      <Banner level="error" title="The editor has stopped.">
        <p>
          {model?.status === 'saved' && `Your edits are saved in ${model.file}. `}
          To go on, run <code>ormshift editor</code> again and open the address that it prints.
        </p>
      </Banner>
    );
  if (model?.status === 'broken')
    return (
      <Banner level="error" title="The files cannot be read.">
        <p>The editor goes on as soon as you have corrected them.</p>
        <Problems problems={model.problems} />
      </Banner>
    );
  if (model?.status === 'unsaved')
    return (
      <Banner level="notice" title="There is no project file yet.">
        <p>This is what ormshift finds in your application. To edit it, save it as {model.file}.</p>
        <button className="primary" onClick={takeIn}>
          Save the project file
        </button>
      </Banner>
    );
  if (both.length > 0)
    return (
      <Banner level="warning" title={`${listed(both)} changed both here and in your application.`}>
        <p>Nothing is overwritten until you choose a side.</p>
        <button onClick={() => update({ dialog: { kind: 'overwrite' } })}>Keep the application’s version…</button>
        <button onClick={review}>Compare, and keep this version…</button>
      </Banner>
    );
  if (definitions.length > 0)
    return (
      <Banner level="notice" title={`${listed(definitions)} changed in your application.`}>
        <p>The diagram already shows that. The project file follows with your next edit.</p>
        <button onClick={takeIn}>Update the project file now</button>
      </Banner>
    );
  return null;
}

function Banner({ level, title, children }: { level: string; title: string; children: ReactNode }) {
  return (
    <section className={`banner ${level}`} role={level === 'notice' ? 'status' : 'alert'}>
      <strong>{title}</strong>
      {children}
    </section>
  );
}
