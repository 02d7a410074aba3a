// Turns the named form that an export stylesheet gives into the `mark` elements of the PHP tree.
import { compact, type Element } from '../../tree/element.js';
import { memoized } from '../../tree/memoized.js';
import { resolveConstant } from './constants.js';
import type { Job, Notation, ParameterType, Signature } from './dialect.js';

export interface Spelling {
  job: Job;
  self: string;
  notation: Notation;
}

/** One copy of a text that very many marks have. */
const shared = memoized((text: string) => text);

/** An unknown annotation, attribute or argument is left out. Reading the result back reports the loss. */
export async function spellMarks(job: Job, self: string, named: Element[]): Promise<Element[]> {
  const marks: Element[] = [];
  for (const node of named) {
    const notation = (node.attributes._notation ?? job.notation) as Notation;
    const mark = await spellMark({ job, self, notation }, node);
    if (mark) marks.push(mark);
  }
  return compact(marks);
}

async function spellMark(spelling: Spelling, node: Element): Promise<Element | undefined> {
  const { job, notation } = spelling;
  const signature = signatureOf(job, node);
  if (!signature) return undefined;
  const { name, parameters, vocabulary } = signature;
  const values: Element[] = [];
  const given = new Map(node.children.map((it) => [vocabulary.extension ? it.attributes.name : it.name, it]));
  for (const [key, type] of given.size > 0 ? parameters : []) {
    const argument = given.get(key);
    if (!argument) continue;
    const inner = type === 'mark' ? argument.children[0] : undefined;
    const value = inner ? await spellMark(spelling, inner) : await spellValue(spelling, argument, type);
    // A lone main argument is usually written without its name, as in `OrderBy(['name' => 'ASC'])`.
    if (value && !(key === [...parameters.keys()][0] && /^(value|overrides)$/.test(key))) value.attributes.key = key;
    if (value) values.push(value);
  }
  const _parameters = shared(job.dialect.positional(signature, undefined, job).join(' '));
  const attributes = { class: shared(`${vocabulary.namespace}\\${name}`), notation, _parameters };
  return { name: 'mark', attributes, children: compact(values), text: undefined };
}

function signatureOf({ dialect }: Job, { name, attributes }: Element): Signature | undefined {
  const vocabulary = dialect.vocabularies.find(({ extension }) => extension === attributes.extension);
  return vocabulary?.signatures.get(
    (vocabulary.extension ? (attributes.name ?? '').replaceAll('-', '') : name.replaceAll('_', '\\')).toLowerCase(),
  );
}

async function spellValue(spelling: Spelling, node: Element, type: ParameterType): Promise<Element> {
  const { element } = spelling.job.context.tree;
  const { type: given, constant } = node.attributes;
  const objectClass = /^new (\S+)\(\)$/.exec(constant ?? '')?.[1];
  if (constant && objectClass) {
    const holds = given === 'unknown' || spelling.job.dialect.valueOfObject?.(constant) === node.text;
    if (holds && spelling.notation === 'attribute')
      return element('mark', { class: objectClass, notation: 'attribute' });
    return element('value', { type: given === 'unknown' ? 'null' : given }, node.text ?? '');
  }
  if (given === 'unknown') return element('value', { type: given, constant }, '');
  const isList = type === 'list' || type === 'classes';
  if (node.children.length === 0 && given !== 'array') {
    const text = node.text ?? '';
    const kept = constant !== undefined && (await stands(spelling, constant, text)) ? constant : undefined;
    const value = element(
      'value',
      { type: type === 'string' ? undefined : (given ?? typeOf(text, type)), constant: kept },
      text,
    );
    return isList ? element('array', {}, [value]) : value;
  }
  const entries: (Element | undefined)[] = [];
  for (const entry of node.children) {
    const isValue = entry.name === 'attribute';
    const value = isValue
      ? await spellValue(spelling, entry, type === 'classes' ? 'class' : 'any')
      : await spellMark(spelling, entry);
    const { name, 'name-constant': nameConstant } = entry.attributes;
    if (value && isValue && name !== undefined) {
      value.attributes.key = name;
      const isKept =
        nameConstant !== undefined && (name === nameConstant || (await stands(spelling, nameConstant, name)));
      if (isKept) value.attributes['key-constant'] = nameConstant;
    }
    entries.push(value);
  }
  return element('array', {}, entries);
}

function typeOf(text: string, type: ParameterType): string | undefined {
  if (type === 'int' && /^-?\d+$/.test(text)) return 'integer';
  if (type === 'bool') return 'boolean';
  return type === 'class' && /^[^\\]+\\/.test(text) ? 'class' : undefined;
}

/** Whether the constant can be written for the value. It cannot if the value was changed, or its class is gone. */
async function stands({ job, self, notation }: Spelling, constant: string, text: string): Promise<boolean> {
  const resolved = await resolveConstant(job, constant, self);
  return (
    resolved?.node.text?.replace(/^\\/, '') === text.replace(/^\\/, '') &&
    (resolved.isPublic || notation === 'attribute')
  );
}
