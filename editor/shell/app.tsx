import { useEffect } from 'react';
import { Canvas } from '../canvas/canvas.js';
import { Dialogs } from '../dialogs/dialogs.js';
import { Inspector } from '../panels/inspector.js';
import { Outline } from '../panels/outline.js';
import { usePage } from '../session/store.js';
import { Banners } from './banners.js';
import { CanvasBars } from './canvas-bars.js';
import { focusOn } from './focus.js';
import { Notices } from './notices.js';
import { useShortcuts } from './shortcuts.js';
import { TopBar } from './top-bar.js';
import { Welcome } from './welcome.js';

export function App() {
  const status = usePage(({ model }) => model?.status);
  const isBusy = usePage(({ pending }) => pending > 0);
  return (
    <div className="app" aria-busy={isBusy}>
      <TopBar />
      <Banners />
      {status === undefined ? (
        <p className="loading">Reading the model…</p>
      ) : status === 'empty' ? (
        <Welcome />
      ) : (
        WORKSPACE
      )}
      <Notices />
    </div>
  );
}

// One element for good, so that React passes it by when only `aria-busy` changes.
const WORKSPACE = <Workspace />;

function Workspace() {
  useShortcuts();
  useEffect(() => focusOn('diagram'), []);
  return (
    <div className="workspace">
      <Outline />
      <main>
        <Canvas />
        <CanvasBars />
      </main>
      <Inspector />
      <Dialogs />
    </div>
  );
}
