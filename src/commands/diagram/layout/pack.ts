import { type Block, joined, moved } from './block.js';

const ASPECT_RATIO = 1.6;

/** Puts blocks on shelves in their order, about in the shape of a screen. Small ones share a column of a shelf. */
export function pack(blocks: readonly Block[], gap: number): Block {
  const area = blocks.reduce((sum, { width, height }) => sum + (width + gap) * (height + gap), 0);
  const limit = blocks.reduce((most, { width }) => Math.max(most, width), Math.sqrt(area * ASPECT_RATIO));
  let shelf = { y: 0, height: 0 };
  let column = { x: 0, width: -gap, filled: Infinity };
  let width = 0;
  for (const block of blocks) {
    const fitsBelow = column.filled + block.height <= shelf.height && column.x + block.width <= Math.max(limit, width);
    if (!fitsBelow) {
      column = { x: column.x + column.width + gap, width: 0, filled: 0 };
      // Half a block may stick out, so that two large ones can stand side by side.
      if (column.x + block.width / 2 > limit) {
        shelf = { y: shelf.y + shelf.height + gap, height: 0 };
        column.x = 0;
      }
    }
    moved(block, { x: column.x, y: shelf.y + column.filled });
    shelf.height = Math.max(shelf.height, column.filled + block.height);
    column.width = Math.max(column.width, block.width);
    column.filled += block.height + gap;
    width = Math.max(width, column.x + column.width);
  }
  return joined(blocks, width, shelf.y + shelf.height);
}
