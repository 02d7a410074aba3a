import type { ServerEvent } from '../protocol.js';
import { answered, ask } from './requests.js';
import { page, update } from './store.js';

/** Keeps the page up to date with what happens on disk, and notices when the server ends. */
export function followServer(): void {
  void fetchState();
  const events = new EventSource('api/events');
  events.onopen = () => update({ isServerGone: false });
  events.onerror = () => update({ isServerGone: true, tool: undefined });
  events.onmessage = ({ data }: MessageEvent<string>) => {
    const event = JSON.parse(data) as ServerEvent;
    if (event.type === 'checked') update({ checks: event.checks });
    else void catchUp(event.revision);
  };
}

async function catchUp(revision: number): Promise<void> {
  await answered();
  if ((page().model?.revision ?? -1) < revision) await fetchState();
}

async function fetchState(): Promise<void> {
  const answer = await ask('state', {});
  if (!answer.ok) update({ notice: { done: [], diagnostics: answer.diagnostics, isRefusal: true } });
}
