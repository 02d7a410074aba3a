// The name that fills a box when the picture is too small for its rows to be read.
import type { PlacedBox } from '../layout/block.js';
import { columnsOf, PADDING } from '../layout/measure.js';
import { escaped } from './markup.js';

const LETTER_WIDTH = 0.61;
const LINE_HEIGHT = 1.15;
const LARGEST_FONT = 44;
const MOST_LINES = 3;

export interface FittedName {
  lines: string[];
  fontSize: number;
  width: number;
  height: number;
}

/** Breaks the title between its words, into as many lines as give the largest letters. */
export function fitName({ box, width, height }: { box: { title: string }; width: number; height: number }): FittedName {
  const words = box.title.split(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=[_\\.])/u);
  const choices = Array.from({ length: Math.min(MOST_LINES, words.length) }, (_, index): FittedName => {
    const lines = evenLines(words, index + 1);
    const [across, down] = [widestOf(lines) * LETTER_WIDTH, lines.length * LINE_HEIGHT];
    const fontSize = Math.floor(Math.min((width - PADDING) / across, (height - PADDING) / down, LARGEST_FONT));
    return { lines, fontSize, width: Math.ceil(across * fontSize), height: Math.ceil(down * fontSize) };
  });
  return choices.reduce((best, choice) => (choice.fontSize > best.fontSize ? choice : best));
}

const widestOf = (lines: readonly string[]): number => Math.max(...lines.map(columnsOf));

function evenLines(words: readonly string[], count: number): string[] {
  if (count === 1) return [words.join('')];
  return Array.from({ length: words.length - count + 1 }, (_, last) => [
    words.slice(0, last + 1).join(''),
    ...evenLines(words.slice(last + 1), count - 1),
  ]).reduce((best, lines) => (widestOf(lines) < widestOf(best) ? lines : best));
}

export function printName(placed: PlacedBox): string {
  const { box, x, y, width, height } = placed;
  const { lines, fontSize } = fitName(placed);
  const baseline = (index: number): number =>
    Math.round(fontSize * (0.35 + (index - (lines.length - 1) / 2) * LINE_HEIGHT));
  const spans = lines.map((line, index) => `<tspan x="0" y="${baseline(index)}">${escaped(line)}</tspan>`);
  return (
    `<g transform="translate(${x + width / 2} ${y + height / 2})">` +
    `<text class="name" data-box="${box.id}" style="font-size: ${fontSize}px">${spans.join('')}</text></g>`
  );
}
