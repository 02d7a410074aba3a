// Mapped classes that a scan would pass over without a word.
import { perText } from '../files/per-text.js';
import { nameOf } from '../model/queries.js';
import { shortName } from '../words.js';
import type { Job } from './dialect.js';
import { mayBeMapped } from './find-marks.js';
import { markExtendedBy } from './unknown-marks.js';

/** A class that is declared inside a function. */
interface LocalClass {
  name: string;
  at: string;
  head: string;
}

const DECLARES_CLASS = /[\s\]/{;]class\s+\w+\s*(\{|extends\b|implements\b)/i;

export async function reportLocalClasses(job: Job, file: string): Promise<void> {
  const { context } = job;
  const text = context.readText(file);
  // A quick test for a class inside a function, so that hardly any file has to be parsed a second time.
  const firstFunction = text.search(/\bfunction\b/i);
  if (firstFunction < 0 || !DECLARES_CLASS.test(text.slice(firstFunction))) return;
  const root = (await context.read(file, { syntax: 'php', quiet: true }))?.children[0];
  const isCandidate = mayBeMapped(job);
  const classes = JSON.parse(root?.attributes['_local-classes'] ?? '[]') as LocalClass[];
  for (const { name, at, head } of classes) {
    if (!isCandidate(text, head)) continue;
    context.report({
      severity: 'loss',
      code: 'UNREAD_CODE',
      at,
      message: `The mapping of ${name} is not read, because the class is declared inside a function.`,
      hint: 'Move the class out of the function, convert it by hand, or leave the file out with --exclude.',
    });
  }
}

const mayExtendMark = perText((text) => /[@[\\]A(nnotation|ttribute)\b(?!\\)[^]*\bextends\b/.test(text));

/** A test for files that use the application's own subclass of a mapping attribute. They need not name the ORM. */
export async function mayUseOwnMarks(job: Job): Promise<(text: string) => boolean> {
  const { context, dialect, index } = job;
  const names: string[] = [];
  for (const file of dialect.readsSubclassesOfMarks ? context.applicationFiles(['php']) : []) {
    if (!mayExtendMark(context, file)) continue;
    for (const { node } of await index.load(file, { quiet: true }))
      if (await markExtendedBy(job, nameOf(node))) names.push(shortName(nameOf(node)));
  }
  return (text) => names.some((name) => text.includes(name));
}
