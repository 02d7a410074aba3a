import { withoutControls } from './print-result.js';

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** One line that says what a long run is doing. It uses no timer, because the work would keep a timer from firing. */
export class ProgressLine {
  private readonly start = Date.now();
  private nextDraw = this.start + QUIET_MS;
  private isShown = false;

  constructor(
    private readonly write: (text: string) => void,
    private readonly columns: number,
  ) {}

  readonly show = (activity: string): void => {
    const now = Date.now();
    if (now < this.nextDraw) return;
    this.nextDraw = now + REDRAW_MS;
    this.isShown = true;
    const line = `${Math.floor((now - this.start) / 1000)} s  ${withoutControls(activity)}`;
    this.write(ERASE_LINE + line.slice(0, this.columns - 1));
  };

  clear(): void {
    if (this.isShown) this.write(ERASE_LINE);
  }
}
