import { dirname, resolve } from 'node:path';
import { changedMeanwhile, Disk } from '../../files/disk.js';
import { FilePlan } from '../../files/file-plan.js';
import { uninterrupted } from '../../files/signals.js';
import { prepareWrites, writeBatch } from '../../files/write-batch.js';
import { DEFAULT_PROJECT_FILE } from '../../model/project/project.js';
import { recoverBatches } from '../../pipeline/commit/commit.js';
import type { Run } from '../../pipeline/run/run.js';
import { checkOutput } from '../../pipeline/verify/check-output.js';
import type { SessionOptions } from './options.js';

/** The project file on disk, and what it held when the editor last looked. */
export class StoredFile {
  readonly path: string;
  /** `undefined` while there is no file. */
  text: string | undefined;
  private disk = new Disk(() => true);

  constructor({ cwd = '.', project = DEFAULT_PROJECT_FILE }: SessionOptions) {
    this.path = resolve(cwd, project);
    this.read();
  }

  read(): void {
    this.disk = new Disk(() => true);
    this.text = this.disk.read(this.path)?.text;
  }

  get hasChanged(): boolean {
    return this.disk.changed().length > 0;
  }

  /** Refuses if the file is no longer as it was read, so that nobody else's edit is overwritten. */
  async write(run: Run, text: string): Promise<void> {
    const folder = dirname(this.path);
    recoverBatches(run, [folder], { readOnly: false });
    if (this.hasChanged) throw changedMeanwhile(this.path);
    const plan = new FilePlan(this.disk);
    plan.write(this.path, text);
    await checkOutput(run, plan.changes());
    const writes = prepareWrites(plan.changes(), [folder]);
    await uninterrupted(() => {
      writeBatch(writes, folder);
      this.read();
    });
  }
}
