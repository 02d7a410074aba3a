// The application's files: their classes, their functions, and what they return.
import { dirname, resolve } from 'node:path';
import type { Element } from '../../tree/element.js';
import { nameOf } from '../model/queries.js';
import { isWithin } from '../php-classes/applications.js';
import { ClassIndex, type Declared } from '../php-classes/class-index.js';
import type { ScriptContext } from '../script-api.js';
import { enter } from './calls.js';
import { type Frame, unread } from './frame.js';
import type { Value } from './values.js';

const SYNTAX = 'php-program';

/** Gives the classes of one application with the statements of their methods. */
export class ProgramIndex extends ClassIndex {
  /** @param foreign The classes that are not looked for, such as the framework's own, which the host stands for. */
  constructor(
    context: ScriptContext,
    readonly foreign?: RegExp,
  ) {
    const read: ScriptContext['read'] = (path, options) => context.read(path, { ...options, syntax: SYNTAX });
    super(Object.assign(context.with({}), { read }));
  }

  override near(): ClassIndex {
    return this;
  }

  override find(name: string): Promise<Declared | undefined> {
    return this.foreign?.test(name) ? Promise.resolve(undefined) : super.find(name);
  }
}

async function programIn({ trace }: Frame, file: string): Promise<Element | undefined> {
  return (await trace.host.index.context.read(file, { syntax: SYNTAX, quiet: true }))?.children[0];
}

/** What `require` gives. Only a file under the application's root is looked into. */
export async function include(frame: Frame, path: string, node?: Element): Promise<Value> {
  const { root } = frame.trace.host.index.context;
  const file = resolve(frame.file ? dirname(frame.file) : root, path);
  const tree = isWithin(root, file) && file.endsWith('.php') ? await programIn(frame, file) : undefined;
  const place = node ?? tree ?? { name: 'include', attributes: {}, children: [] };
  if (!tree) return unread(frame, place, `${path} cannot be read`);
  return enter({ frame, node: place, name: 'require', given: [] }, tree, { variables: new Map(frame.variables), file });
}

/** A function of the current file, or of one that Composer always loads. */
export async function findFunction(frame: Frame, name: string): Promise<{ code: Element; file: string } | undefined> {
  const { context, application } = frame.trace.host.index;
  const declaration = new RegExp(String.raw`\bfunction\s+&?${name}\s*\(`, 'i');
  const search = ({ children }: Element): Element[] =>
    children.flatMap((it) => (/^(body|if|block)$/.test(it.name) ? search(it) : it.name === 'function' ? it : []));
  for (const file of [frame.file ?? [], application.autoload.files].flat()) {
    const tree = context.exists(file) && declaration.test(context.readText(file)) && (await programIn(frame, file));
    const code = tree && search(tree).find((it) => nameOf(it).toLowerCase() === name.toLowerCase());
    if (code) return { code, file };
  }
  return undefined;
}
