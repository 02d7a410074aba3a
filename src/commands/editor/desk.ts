// What the editor has open: the project file, the version that is shown, and its picture.
import { basename, dirname, resolve } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Result } from '../../pipeline/run/result.js';
import { Run } from '../../pipeline/run/run.js';
import { attempt, errorsAmong, forPage, shownPath } from './attempt.js';
import { projectActions, startInputs } from './forms/actions.js';
import { History, type Snapshot } from './history.js';
import { forFirstImport, type SessionOptions } from './options.js';
import { Arrangement } from './picture/arrangement.js';
import { BLANK, type Picture, pictureOf } from './picture/picture.js';
import type { Checks, Input, State } from './protocol.js';
import { StoredFile } from './stored-file.js';
import { importedText, Version } from './version.js';

export class Desk {
  readonly cwd: string;
  readonly file: StoredFile;
  readonly history = new History();
  /** Absent while there is nothing to show, or the files cannot be read. */
  version: Version | undefined;
  picture: Picture = BLANK;
  revision = 0;
  checks: Checks | undefined;
  private readonly arrangement = new Arrangement();
  private problems: Diagnostic[] = [];
  private start: Input[] | undefined;

  constructor(readonly options: SessionOptions) {
    this.cwd = resolve(options.cwd ?? '.');
    this.file = new StoredFile(options);
  }

  get status(): State['status'] {
    if (this.problems.length > 0) return 'broken';
    return this.file.text !== undefined ? 'saved' : this.version ? 'unsaved' : 'empty';
  }

  get state(): State {
    const { revision, status, version, history } = this;
    return {
      ...{ revision, status, checks: this.checks, ...this.picture },
      title: version?.draft.tree.attributes.name ?? basename(dirname(this.file.path)),
      file: shownPath(this.cwd, this.file.path),
      problems: forPage(this.cwd, this.problems),
      start: status === 'empty' ? this.start : undefined,
      actions: version ? projectActions(version.draft) : [],
      undo: history.next('undo')?.label,
      redo: history.next('redo')?.label,
    };
  }

  get snapshot(): Snapshot {
    return { stored: this.file.text ?? '', shown: this.version?.text ?? '' };
  }

  /** Reads the configuration and the application anew, and shows `text`. Without a text it shows what an import finds. */
  async load(text = this.file.text): Promise<Result> {
    const before = this.fingerprint();
    const result = await Run.perform({ ...this.options, dryRun: true, createsProject: true }, async (run) => {
      this.start = startInputs(run);
      const found =
        text === undefined
          ? await attempt(run, () => importedText(run, forFirstImport(this.options)))
          : { value: text, diagnostics: [] };
      for (const error of errorsAmong(found.diagnostics)) if (error.code !== 'NOTHING_FOUND') run.report(error);
      run.log.haltOnErrors();
      const version = found.value === undefined ? undefined : await Version.load(run, found.value);
      run.summarize(version?.project.modules ?? []);
      return { version, picture: version ? await this.draw(version) : BLANK };
    });
    const { version, picture = this.picture, ...rest } = result;
    Object.assign(this, { version, picture });
    this.problems = errorsAmong(result.diagnostics);
    // A new revision makes the page's next edit stale, so it needs a reason.
    if (this.fingerprint() !== before) this.revision++;
    return rest;
  }

  /** Writes `stored` to the project file, and shows `version`. */
  async store(version: Version, stored = version.text): Promise<void> {
    const picture = await this.draw(version);
    await this.file.write(version.run, stored);
    Object.assign(this, { version, picture });
    this.revision++;
  }

  /** The user has chosen a side. The next checks wait for a pause in the edits, and the page must not ask again until then. */
  endConflicts(): void {
    this.checks &&= { ...this.checks, changed: { ...this.checks.changed, definitions: [], both: [] } };
  }

  private draw(version: Version): Promise<Picture> {
    return pictureOf(version, this.arrangement);
  }

  private fingerprint(): string {
    return JSON.stringify([this.version?.text, this.picture, this.problems]);
  }
}
