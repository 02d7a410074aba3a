// An application's own code may read the mapping's annotations or attributes, and finds nothing once they are gone.
import { importsIn } from '../../syntax/php/glance.js';
import type { Model } from '../../tree/element.js';
import { entitiesOf } from '../model/queries.js';
import type { ScriptContext } from '../script-api.js';
import type { Job } from './dialect.js';
import { isMappedClass } from './find-marks.js';

const READS = {
  annotation: /->\s*get(Class|Property|Method)Annotations?\s*\(/,
  attribute: /->\s*getAttributes\s*\(/,
};

/** A class name as code asks for one: in a string, after `instanceof`, or before `::class`. */
const ASKED_CLASS = /['"]\\*(\w+(?:\\+\w+)+)['"]|\binstanceof\s+([\w\\]+)|(?<![\w\\$])([\w\\]+)::class\b/g;
const COMMENT_OR_STRING = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|(\/\*.*?\*\/|(?:\/\/|#(?!\[))[^\n]*)/gs;

/** `model` is what was converted from the job's notation. */
export async function reportMarkReaders(job: Job, model: Model): Promise<void> {
  const { context, notation } = job;
  const readers = context.applicationFiles().flatMap((file) => readerIn(job, file) ?? []);
  if (readers.length === 0 || (await keepsMarks(job, model))) return;
  for (const { file, line, names } of readers) {
    context.report({
      severity: 'warning',
      code: 'MAPPING_READ_BY_CODE',
      file,
      line,
      message: `This code looks for ${notation}s that the conversion removes, and would no longer find them: ${names.join(', ')}.`,
      hint: 'Make it read the mapping from getClassMetadata(), which works with every format.',
    });
  }
}

/** Whether the old annotations or attributes stay, as they do with --out or in a conversion to mapping files. */
async function keepsMarks(job: Job, model: Model): Promise<boolean> {
  for (const { attributes } of entitiesOf(model)) {
    const classes = attributes._file ? await job.index.load(attributes._file, { quiet: true }) : [];
    const declared = classes.find(({ name }) => name === attributes.name);
    if (declared && !(await isMappedClass(job, declared))) return false;
  }
  return true;
}

function readerIn(
  { context, dialect, notation }: Job,
  file: string,
): { file: string; line: number; names: string[] } | undefined {
  const text = textOf(context, file);
  if (!READS[notation].test(text)) return undefined;
  const code = text.replace(COMMENT_OR_STRING, (all, comment) => (comment ? all.replace(/[^\n]/g, ' ') : all));
  // Code that tries both notations is ready for either.
  if (!READS[notation].test(code) || Object.values(READS).every((call) => call.test(code))) return undefined;
  const imported = importsIn(text);
  const asked = [...code.matchAll(ASKED_CLASS)].flatMap(({ 1: quoted, 2: tested, 3: constant, index }) => {
    const written = tested ?? constant ?? '';
    const name = quoted?.replace(/\\+/g, '\\') ?? imported(written) ?? written;
    const isMark = dialect.vocabularies.some(
      ({ namespace, signatures }) =>
        name.startsWith(`${namespace}\\`) && signatures.has(name.slice(namespace.length + 1).toLowerCase()),
    );
    return isMark ? [{ name, index }] : [];
  });
  if (!asked[0]) return undefined;
  const line = code.slice(0, asked[0].index).split('\n').length;
  return { file, line, names: [...new Set(asked.map(({ name }) => name))] };
}

/** An odd file that is no definition must not stop the run. */
function textOf(context: ScriptContext, file: string): string {
  try {
    return context.readText(file);
  } catch {
    return '';
  }
}
