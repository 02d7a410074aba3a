import { fstatSync, writeFileSync } from 'node:fs';

/** One of the process's two output streams. Unlike Node's own, it notices when a text does not arrive whole. */
export class StandardOutput {
  failure: Error | undefined;
  private readonly isFile: boolean;
  private written: Promise<void> = Promise.resolve();

  constructor(private readonly stream: NodeJS.WriteStream & { fd: number }) {
    const stats = fstatSync(stream.fd);
    this.isFile = !stream.isTTY && (stats.isFile() || stats.isCharacterDevice());
    stream.on('error', this.fail);
  }

  readonly write = (text: string): void => {
    if (this.failure || text === '') return;
    try {
      // For a file, Node's stream writes only once, and drops the rest if that write is incomplete.
      if (this.isFile) writeFileSync(this.stream.fd, text);
      else this.written = new Promise((done) => this.stream.write(text, (error) => done(this.fail(error))));
    } catch (error) {
      this.fail(error as Error);
    }
  };

  flushed(): Promise<void> {
    return this.written;
  }

  private readonly fail = (error: NodeJS.ErrnoException | null | undefined): void => {
    // A reader that has seen enough, such as `head`, closes the pipe.
    if (error && !['EPIPE', 'ECONNRESET', 'ERR_STREAM_DESTROYED'].includes(error.code ?? '')) this.failure ??= error;
  };
}
