// Finds the classes that extend Eloquent's Model, parsing only those whose parent's name suggests it.
import { relative } from 'node:path';
import {
  type ClassIndex,
  groupBy,
  isWithin,
  type Lineage,
  lineageOf,
  nameOf,
  partsOf,
  type ScriptContext,
  shortName,
  skipsAsTemplate,
} from 'ormshift/kit';
import { isLaravels, type KnownModel, knownModel, NO_TABLE } from './known-classes.js';

export interface FoundModel {
  lineage: Lineage;
  /** The class and those of its parents whose code is read, the nearest first. */
  line: Lineage[];
  /** The class above those, and what is known of it. */
  base: string;
  known: KnownModel | undefined;
  /** All that the classes of `line` use, directly or through other traits. */
  traits: { name: string; at?: string; user: string }[];
}

const NOT_THE_APPLICATION =
  /^(database|storage|resources|public|bootstrap)[\\/]|(^|[\\/])(tests?|stubs)[\\/]|(^|[\\/])_ide_helper/i;
const HEADING = /\bclass\s+(\w+)\s+extends\s+([\w\\]+)/gi;
const HINTS_AT_MODEL =
  /\bIlluminate\\(Database\\Eloquent|Foundation\\Auth\\User)\b|\bnamespace\s[\w\\]*\\Models?\b|\bextends\s+\\?Eloquent\b/;
const MODEL_PROPERTIES = ['table', 'fillable', 'guarded', 'casts'];

export async function findModels(context: ScriptContext, index: ClassIndex): Promise<FoundModel[]> {
  const models: FoundModel[] = [];
  for (const file of candidatesIn(context)) {
    if (await skipsAsTemplate(context, context.readText(file), file)) continue;
    const classes = await index.load(file, { quiet: true });
    // A file that does not parse matters only if it may have been a model.
    if (classes.length === 0 && mayExtendModel(context.readText(file))) await index.load(file);
    for (const declared of classes) {
      const { kind, abstract, extends: parent } = declared.node.attributes;
      if (kind !== 'class' || abstract || !parent || (await index.find(declared.name)) !== declared) continue;
      const model = await asModel(index, await lineageOf(index, declared));
      if (model) models.push(model);
    }
  }
  return models;
}

function headingsIn(text: string): { name: string; parent: string }[] {
  return [...text.matchAll(HEADING)].map(([, name = '', written = '']) => {
    const aliased = new RegExp(String.raw`([\w\\]+)\s+as\s+${shortName(written)}\s*[;,}]`).exec(text)?.[1];
    const imported = new RegExp(String.raw`\buse\s+\\?([\w\\]+\\${shortName(written)})\s*;`).exec(text)?.[1];
    return { name, parent: (aliased ?? imported ?? written).replace(/^\\/, '') };
  });
}

/** A heading that holds a comment, or that is broken, is left to the parser. */
const hasOddHeading = (text: string): boolean =>
  /\bEloquent\\Model;[^]*extends\s+Model\b/.test(text) && headingsIn(text).length === 0;

const mayExtendModel = (text: string): boolean =>
  hasOddHeading(text) || headingsIn(text).some(({ parent }) => knownModel(parent) ?? /Model|\\Models\\/.test(parent));

function candidatesIn(context: ScriptContext): string[] {
  const files = context
    .applicationFiles(['php'])
    .filter((file) => isWithin(context.root, file) && !NOT_THE_APPLICATION.test(relative(context.root, file)));
  const classes = files.flatMap((file) => {
    const text = context.readText(file);
    const isHinted = (parent: string): boolean =>
      knownModel(parent) !== undefined || /Model$|\\Models\\/.test(parent) || HINTS_AT_MODEL.test(text);
    return headingsIn(text).map((heading) => ({ ...heading, file, isHinted: isHinted(heading.parent) }));
  });
  const heirs = groupBy(classes, ({ parent }) => shortName(parent).toLowerCase());
  const likely = new Set(classes.filter(({ isHinted, parent }) => isHinted && !cannotBeModel(parent)));
  for (const { name } of likely) for (const heir of heirs.get(name.toLowerCase()) ?? []) likely.add(heir);
  const odd = files.filter((file) => hasOddHeading(context.readText(file)));
  return [...new Set([...[...likely].map(({ file }) => file), ...odd])].sort();
}

const cannotBeModel = (parent: string): boolean =>
  !knownModel(parent) &&
  (isLaravels(parent) ||
    (/(Controller|Request|Exception|Provider|Command|Resource)$/.test(parent) &&
      !/\\Models\\/.test(parent) &&
      parent.includes('\\')));

async function asModel(index: ClassIndex, lineage: Lineage): Promise<FoundModel | undefined> {
  const line = [lineage];
  for (let it = lineage.parent; it && !knownModel(it.declared.name); it = it.parent) line.push(it);
  const base = line.at(-1)?.declared.node.attributes.extends ?? '';
  const known = knownModel(base);
  const traits = await traitsOf(index, line);
  if ([base, ...traits.map(({ name }) => name)].some((name) => NO_TABLE.test(name))) return undefined;
  // The parent is that of a package which is not installed.
  const looksLikeOne =
    base.includes('\\') &&
    !isLaravels(base) &&
    (/\\Models\\|\\Eloquent\\/.test(base) ||
      (/\\Models?\\|Model$/.test(`${lineage.declared.name} ${base}`) &&
        MODEL_PROPERTIES.some((name) => lineage.properties.has(name))));
  return known || looksLikeOne ? { lineage, line, base, known, traits } : undefined;
}

export async function traitsOf(index: ClassIndex, line: Lineage[]): Promise<FoundModel['traits']> {
  const users = new Set(line.map(({ declared }) => declared));
  const traits: FoundModel['traits'] = [];
  for (const user of users) {
    for (const use of partsOf(user.node, 'uses')) {
      traits.push({ name: nameOf(use), at: use.attributes._at, user: user.name });
      const trait = isLaravels(nameOf(use)) ? undefined : await index.find(nameOf(use));
      if (trait && !trait.isVendor) users.add(trait);
    }
  }
  return traits;
}
