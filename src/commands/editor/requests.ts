// Answers the requests of ./protocol.ts. A request is JSON from outside, so nothing in it is taken for granted.
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Result } from '../../pipeline/run/result.js';
import { refuse } from '../edit/draft.js';
import { initProject } from '../edit/init-project.js';
import { flawsIn } from '../edit/read-edits.js';
import { FARTHEST } from '../edit/regions-and-notes.js';
import { exportProject } from '../export/export-project.js';
import { importProject } from '../import/import-project.js';
import { attempt, forPage, shownPath } from './attempt.js';
import { newScanIn } from './checks/inspect.js';
import type { Desk } from './desk.js';
import { relationActions } from './forms/actions.js';
import { sheetOf } from './forms/sheet.js';
import type { Direction } from './history.js';
import { migrationOfExport } from './migration-of-export.js';
import { forFirstImport, withoutScan } from './options.js';
import { subjectAt } from './picture/picture.js';
import { performOnPicture } from './picture/place-edits.js';
import { newIn } from './picture/selection.js';
import type { Answer, Changed, ExportChoices, Refused, RequestName, Requests } from './protocol.js';
import { reviewExport } from './review.js';
import type { Version } from './version.js';

type Request<Name extends RequestName> = Requests[Name]['request'];
export type Handlers = { [Name in RequestName]: (request: Request<Name>) => Promise<Answer<Name>> };

const NOT_EDITABLE = {
  unsaved: 'Save the project file before you edit it.',
  empty: 'Start a project file first.',
  broken: 'The project cannot be read at present. Mend the file first.',
};

const isSameWarning = (a: Diagnostic, b: Diagnostic): boolean =>
  a.code === b.code && a.entity === b.entity && a.setting === b.setting;

export class RequestHandlers implements Handlers {
  /** The choices behind each review since the last export. */
  private readonly reviews = new Map<string, ExportChoices>();

  constructor(private readonly desk: Desk) {}

  state(): Promise<Answer<'state'>> {
    return Promise.resolve({ ok: true, state: this.desk.state });
  }

  sheet({ id }: Request<'sheet'>): Promise<Answer<'sheet'>> {
    return this.look(({ draft }) => ({ sheet: sheetOf(draft, this.desk.picture, id ?? undefined) }));
  }

  connect({ from, to }: Request<'connect'>): Promise<Answer<'connect'>> {
    return this.look(({ draft }) => {
      const [source, target] = [from, to].map((id) => subjectAt(this.desk.picture, id));
      if (source?.kind !== 'entity' || target?.kind !== 'entity')
        refuse('A relation joins two entities of the project.');
      return { actions: relationActions(draft, source, target.name) };
    });
  }

  edit(request: Request<'edit'>): Promise<Answer<'edit'>> {
    return this.change(request, async (current) => {
      const { desk } = this;
      const [flaw] = flawsIn(request.edits);
      if (flaw) refuse(flaw.message, flaw.hint);
      const { at } = request;
      if (at && ![at.x, at.y].every((value) => Number.isFinite(value) && Math.abs(value) <= FARTHEST))
        refuse('"at" needs the numbers x and y.');
      const [before, picture] = [desk.snapshot, desk.picture];
      const { version, done } = await current.edited((draft) => performOnPicture(draft, picture, request));
      if (version.text === current.text) return { done: [] };
      await desk.store(version);
      desk.history.record(before, done[0] ?? '');
      if (before.shown !== before.stored)
        done.push('The project file now also has what was changed in the definitions.');
      return { done, select: newIn(desk.picture, picture, request.edits[0]) };
    });
  }

  undo(request: Request<'undo'>): Promise<Answer<'undo'>> {
    return this.go('undo', request);
  }

  redo(request: Request<'redo'>): Promise<Answer<'redo'>> {
    return this.go('redo', request);
  }

  async import({ revision, force }: Request<'import'>): Promise<Answer<'import'>> {
    const { desk } = this;
    if (revision !== desk.revision) return this.stale();
    const { version, options, snapshot } = desk;
    const isFirst = desk.file.text === undefined;
    const scan = isFirst ? forFirstImport(options) : version && newScanIn(version.run, version.project, options);
    const result = await importProject({
      ...(scan ?? withoutScan(options)),
      force: force === true,
      skipChanged: force !== true,
    });
    if (!isFirst && result.files.length > 0) desk.history.record(snapshot, 'Imported the definitions.');
    if (force === true && result.exitCode === 0) desk.endConflicts();
    return this.afterCommand(result);
  }

  async init({ revision, values }: Request<'init'>): Promise<Answer<'init'>> {
    if (revision !== this.desk.revision) return this.stale();
    const [orm = '', format, path, namespace] = ['orm', 'format', 'path', 'namespace'].map((key) => {
      const value = (values as typeof values | undefined)?.[key];
      return typeof value === 'string' && value !== '' ? value : undefined;
    });
    return this.afterCommand(await initProject({ ...withoutScan(this.desk.options), orm, format, path, namespace }));
  }

  async review(choices: Request<'review'>): Promise<Answer<'review'>> {
    const { desk } = this;
    if (desk.status !== 'saved') return this.refusal('BAD_USAGE', NOT_EDITABLE[desk.status]);
    const { review, options } = await reviewExport(desk, choices);
    if (review.id) this.reviews.set(review.id, options);
    if (review.files.length === 0) return { ok: true, review };
    const { migration, diagnostics } = await migrationOfExport(options);
    // An export that writes a migration itself, as Laravel's does, has warned of the same steps already.
    const further = forPage(desk.cwd, diagnostics).filter(
      (one) => !review.diagnostics.some((told) => isSameWarning(told, one)),
    );
    return { ok: true, review: { ...review, migration, diagnostics: [...review.diagnostics, ...further] } };
  }

  async export({ review: id }: Request<'export'>): Promise<Answer<'export'>> {
    const choices = this.reviews.get(id);
    const now = choices && (await reviewExport(this.desk, choices));
    if (!now || now.review.id !== id)
      return this.refusal(
        'CHANGED_MEANWHILE',
        'Something has changed since this review, so nothing was written.',
        'Review the export again.',
      );
    const result = await exportProject(now.options);
    // An earlier project file has the fingerprints of earlier definitions, and would take the export for a change on disk.
    if (result.files.length > 0) this.desk.history.clear();
    if (choices.force && result.exitCode === 0) this.desk.endConflicts();
    this.reviews.clear();
    return this.afterCommand(result);
  }

  private go(direction: Direction, request: Request<Direction>): Promise<Answer<Direction>> {
    return this.change(request, async (current) => {
      const { desk } = this;
      const step = desk.history.next(direction) ?? refuse(`There is nothing to ${direction}.`);
      const left = desk.snapshot;
      await desk.store(await current.withText(step.shown), step.stored);
      desk.history.went(direction, left);
      return { done: [`${direction === 'undo' ? 'Undone' : 'Redone'}: ${step.label}`] };
    });
  }

  private async look<Value extends object>(
    operation: (version: Version) => Promise<Value> | Value,
  ): Promise<({ ok: true; diagnostics: Diagnostic[] } & Value) | Refused> {
    const { version, cwd, status } = this.desk;
    if (!version) return this.refusal('BAD_USAGE', NOT_EDITABLE[status === 'empty' ? status : 'broken']);
    const { value, diagnostics } = await attempt(version.run, () => operation(version));
    return value
      ? { ok: true, diagnostics: forPage(cwd, diagnostics), ...value }
      : { ok: false, diagnostics: forPage(cwd, diagnostics) };
  }

  private async change(
    { revision }: { revision: number },
    operation: (version: Version) => Promise<Pick<Changed, 'done' | 'select'>>,
  ): Promise<Answer<'edit'>> {
    const { desk } = this;
    if (revision !== desk.revision) return this.stale();
    if (desk.status !== 'saved') return this.refusal('BAD_USAGE', NOT_EDITABLE[desk.status]);
    const answer = await this.look(operation);
    return answer.ok ? { ...answer, state: desk.state } : answer;
  }

  private async afterCommand({ exitCode, files, diagnostics: all }: Result): Promise<Answer<'export'>> {
    const { desk } = this;
    if (files.length > 0) {
      desk.file.read();
      await desk.load();
      desk.revision++;
    }
    const diagnostics = forPage(desk.cwd, all);
    if (exitCode !== 0) return { ok: false, diagnostics, state: desk.state };
    const done = files.map(
      ({ action, path }) => `${action[0]?.toUpperCase()}${action.slice(1)}d ${shownPath(desk.cwd, path)}.`,
    );
    return { ok: true, state: desk.state, done, diagnostics };
  }

  private stale(): Refused {
    const message = 'The project has changed on disk or in another tab, so nothing was done.';
    return {
      ...this.refusal('CHANGED_MEANWHILE', message, 'Look at it as it is now, and try again.'),
      state: this.desk.state,
    };
  }

  private refusal(code: Diagnostic['code'], message: string, hint?: string): Refused {
    return { ok: false, diagnostics: [{ severity: 'error', code, message, hint }] };
  }
}
