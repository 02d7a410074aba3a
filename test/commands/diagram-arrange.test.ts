import { describe, expect, it } from 'vitest';
import { emptyBox } from '../../src/commands/diagram/graph.js';
import { arrange } from '../../src/commands/diagram/layout/arrange.js';
import { layered } from '../../src/commands/diagram/layout/layered.js';
import { nestingOf } from '../../src/commands/diagram/nesting.js';

describe('the layout of a diagram', () => {
  it('divides what would be one tall strip, and uses the width', async () => {
    const boxes = Array.from({ length: 50 }, (_, i) => ({ ...emptyBox('entity', `Item${i}`), id: `e${i}` }));
    const links = boxes.slice(1).map((box) => ({ kind: 'relation', label: '', from: { box }, to: { box: boxes[0] } }));
    const whole = await layered(nestingOf(boxes), links);
    const divided = await arrange(nestingOf(boxes), links);
    expect(divided.boxes).toHaveLength(50);
    expect(divided.height).toBeLessThan(whole.height * 0.8);
    expect(divided.width).toBeGreaterThan(whole.width);
  });
});
