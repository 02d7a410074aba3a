/** Both texts are kept whole, so that an undo gives back the very same bytes. */
export interface Snapshot {
  stored: string;
  /** It differs from `stored` where changes of the definitions were shown and not yet imported. */
  shown: string;
}

export type Direction = 'undo' | 'redo';

const MOST_CHARACTERS = 200_000_000;

export class History {
  private steps: Record<Direction, (Snapshot & { label: string })[]> = { undo: [], redo: [] };

  next(direction: Direction): (Snapshot & { label: string }) | undefined {
    return this.steps[direction].at(-1);
  }

  /** `before` is what the step called `label` started from. */
  record(before: Snapshot, label: string): void {
    const kept = Math.ceil(MOST_CHARACTERS / before.stored.length);
    this.steps = { undo: [...this.steps.undo, { ...before, label }].slice(-kept), redo: [] };
  }

  /** Call it once the next step has been restored. `left` is what that replaced. */
  went(direction: Direction, left: Snapshot): void {
    const step = this.steps[direction].pop();
    if (step) this.steps[direction === 'undo' ? 'redo' : 'undo'].push({ ...left, label: step.label });
  }

  clear(): void {
    this.steps = { undo: [], redo: [] };
  }
}
