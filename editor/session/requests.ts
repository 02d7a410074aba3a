import type { Answer, Problem, RequestName, Requests, State } from '../protocol.js';
import { has, shapeOf, toModel } from './model.js';
import { page, update } from './store.js';

type Failure = { ok: false; diagnostics: Problem[] };
export type Reply<Name extends RequestName> = Answer<Name> | Failure;
type Body<Name extends RequestName> = Omit<Requests[Name]['request'], 'revision'>;

const AT_REVISION: RequestName[] = ['edit', 'undo', 'redo', 'import', 'init'];
let last: Promise<unknown> = Promise.resolve();

/** Requests go one after the other, so that each edit builds on the state that the one before it left. */
export function ask<Name extends RequestName>(name: Name, body: Body<Name>): Promise<Reply<Name>> {
  update({ pending: page().pending + 1 });
  const answer = last.then(async () => {
    const revision = AT_REVISION.includes(name) ? page().model?.revision : undefined;
    const answer = await post<Name>(name, { ...body, revision });
    const { state } = answer as { state?: State };
    if (state) show(state);
    return answer;
  });
  last = answer.finally(() => update({ pending: page().pending - 1 }));
  return answer;
}

export const answered = (): Promise<unknown> => last;

async function post<Name extends RequestName>(name: Name, body: object): Promise<Reply<Name>> {
  try {
    const headers = { 'Content-Type': 'application/json' };
    const response = await fetch(`api/${name}`, { method: 'POST', headers, body: JSON.stringify(body) });
    if (response.ok) return (await response.json()) as Answer<Name>;
    return failure(`ormshift refused the request. ${await response.text()}`);
  } catch {
    return failure('ormshift does not answer. Check that it is still running in your terminal.');
  }
}

const failure = (message: string): Failure => ({
  ok: false,
  diagnostics: [{ severity: 'error', message }],
});

function show(state: State): void {
  const { model: before, selected, focused, checks } = page();
  const model = toModel(state, before);
  const stillThere = (id?: string): string | undefined => (id !== undefined && has(model, id) ? id : undefined);
  update({
    model,
    checks: checks && checks.revision >= (state.checks?.revision ?? -1) ? checks : state.checks,
    selected: stillThere(selected) ?? stillThere(shapeOf(before, selected)?.id),
    focused: stillThere(focused),
  });
}
