import { BaseSequencer } from 'vitest/node';

const isSlow = ({ moduleId }) => /every-(fixture|step)\.test\.ts$/.test(moduleId);

/** In a fresh clone Vitest takes short files for quick ones, and would end with one worker alone on the slowest. */
export class SlowestFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a));
  }
}
