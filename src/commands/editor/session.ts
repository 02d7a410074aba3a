// Lets one thing happen to the desk at a time, and keeps it in step with the files.
import { setTimeout } from 'node:timers/promises';
import { messageOf } from '../../diagnostics/message-of.js';
import { forPage } from './attempt.js';
import { Inspector } from './checks/inspector.js';
import { locateFindings } from './checks/locate-findings.js';
import type { Reply } from './checks/worker.js';
import type { Desk } from './desk.js';
import type { Answer, Checks, RequestName, Requests, ServerEvent } from './protocol.js';
import { type Handlers, RequestHandlers } from './requests.js';

const TICK_MS = 200;
/** The definitions are many, so they are looked at less often than the project file. */
const TICKS_PER_SCAN = 5;
/** A run keeps every text that it has parsed, so it is replaced now and then. */
const REVISIONS_PER_RUN = 200;

export class Session {
  private readonly handlers: Handlers;
  private readonly inspector: Inspector;
  private readonly listeners = new Set<(event: ServerEvent) => void>();
  private readonly closing = new AbortController();
  private queue: Promise<unknown> = Promise.resolve();
  private isInspecting = false;
  /** Whether a file of the application has changed since the desk read it. */
  private isRunOutdated = false;
  private loadedAt = 0;

  constructor(private readonly desk: Desk) {
    this.handlers = new RequestHandlers(desk);
    this.inspector = new Inspector(desk.options);
    void this.keepWatch();
  }

  answer<Name extends RequestName>(name: Name, request: Requests[Name]['request']): Promise<Answer<Name>> {
    return this.inTurn(() => this.handlers[name](request));
  }

  /** Gives the function that ends the subscription. */
  subscribe(listener: (event: ServerEvent) => void): () => void {
    const { revision, checks } = this.desk;
    listener({ type: 'changed', revision });
    if (checks) listener({ type: 'checked', checks });
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** A write that has begun is finished first. */
  async close(): Promise<void> {
    this.closing.abort();
    await Promise.all([this.inspector.close(), this.queue]);
  }

  /** Each turn starts from the project file as it is on disk. */
  private inTurn<Value>(operation: () => Promise<Value> | Value): Promise<Value> {
    const turn = this.queue.then(async () => {
      const { desk } = this;
      const { revision, checks } = desk;
      try {
        if (desk.file.hasChanged) await this.takeOutsideChange();
        return await operation();
      } finally {
        if (desk.revision !== revision) this.tell({ type: 'changed', revision: desk.revision });
        if (desk.checks && desk.checks !== checks) this.tell({ type: 'checked', checks: desk.checks });
      }
    });
    this.queue = turn.catch(() => {});
    return turn;
  }

  /** An undo would put back a file that lacks the other person's change, so the history ends here. */
  private async takeOutsideChange(): Promise<void> {
    this.desk.file.read();
    this.desk.history.clear();
    await this.desk.load();
    this.desk.revision++;
  }

  private tell(event: ServerEvent): void {
    for (const listener of this.listeners) listener(event);
  }

  private async keepWatch(): Promise<void> {
    const { signal } = this.closing;
    let seen = this.desk.revision;
    for (let tick = 0; !signal.aborted; tick++) {
      try {
        await setTimeout(TICK_MS, undefined, { signal });
        const earlier = seen;
        seen = await this.inTurn(() => this.desk.revision);
        // While edits follow each other, the checks would only compete with them and be out of date.
        if (seen !== earlier) continue;
        const isWanted = this.desk.checks?.revision !== seen;
        if (!this.isInspecting && (isWanted || tick % TICKS_PER_SCAN === 0)) void this.inspect(isWanted);
      } catch (error) {
        this.fail(error);
      }
    }
  }

  private async inspect(isWanted: boolean): Promise<void> {
    this.isInspecting = true;
    try {
      const reply = await this.inspector.ask(isWanted);
      if (reply) await this.inTurn(() => this.takeInspection(reply));
    } catch (error) {
      this.fail(error);
    } finally {
      this.isInspecting = false;
    }
  }

  private async takeInspection(reply: NonNullable<Reply>): Promise<void> {
    const { desk } = this;
    this.isRunOutdated ||= reply.haveFilesChanged || desk.revision - this.loadedAt > REVISIONS_PER_RUN;
    // An edit has come in between, and the next inspection is for that.
    if (reply.stored !== desk.file.text) return;
    const checked = reply.imported ?? reply.stored;
    const text = reply.isUnreadable ? (desk.version?.text ?? reply.stored) : checked;
    if (this.isRunOutdated || (desk.status !== 'broken' && text !== desk.version?.text)) {
      await desk.load(text);
      [this.isRunOutdated, this.loadedAt] = [false, desk.revision];
    }
    const { version, picture, file } = desk;
    const located =
      version && version.text === checked
        ? locateFindings(reply.findings, version, picture, file.path)
        : reply.findings;
    // The lines of a text that is not on disk would mislead.
    const findings = located.map((one) =>
      one.file === file.path && checked !== file.text
        ? { ...one, file: undefined, line: undefined, column: undefined }
        : one,
    );
    desk.checks = { revision: desk.revision, changed: reply.changed, findings: forPage(desk.cwd, findings) };
  }

  /** Nobody waits for the watch, so its failure is shown among the findings. */
  private fail(error: unknown): void {
    if (this.closing.signal.aborted) return;
    const checks: Checks = {
      revision: this.desk.revision,
      changed: { project: [], definitions: [], both: [] },
      findings: [{ severity: 'error', code: 'INTERNAL_ERROR', message: `The checks failed: ${messageOf(error)}` }],
    };
    this.desk.checks = checks;
    this.tell({ type: 'checked', checks });
  }
}
