import { ReactFlowProvider } from '@xyflow/react';
import { createRoot } from 'react-dom/client';
import { followServer } from './session/events.js';
import { App } from './shell/app.js';
import { applyTheme } from './shell/theme.js';
import './styles/index.css';

applyTheme();
followServer();
createRoot(document.getElementById('page') as HTMLElement).render(
  <ReactFlowProvider>
    <App />
  </ReactFlowProvider>,
);
