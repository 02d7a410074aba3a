// Brings the traits, constants and properties of a model into line.
import { isClassName, shortName, type TokenRange } from 'ormshift/kit';
import { NAME_LISTS } from '../../queries.js';
import { indented, quoted } from '../php-code.js';
import type { Target } from '../target.js';
import { ArrayEditor, removeItem } from './array-editor.js';
import type { ClassEditor } from './class-editor.js';
import type { ModelParts } from './model-parts.js';

export interface Merge {
  editor: ClassEditor;
  target: Target;
  /** Whether the class has this method or `$property`, also from a parent or a trait. */
  declares: (name: string) => boolean;
  /** The trait that gives the class a `$property`. PHP does not let the class declare that with another value. */
  traitWith: (name: string) => string | undefined;
  /** The class or trait of Laravel or a package that has this method, where that is known. */
  packageWith: (method: string) => string | undefined;
  /** The columns that are renamed, by their old names. */
  renames: Map<string, string>;
  /** Reports why the class cannot be changed. `reason` continues "because". */
  refuse: (reason: string, at?: string, hint?: string) => void;
}

export function mergeSettings(merge: Merge, present: ModelParts, wanted: ModelParts): void {
  mergeTraits(merge, present.traits, wanted.traits);
  for (const [name, value] of Object.entries(wanted.settings))
    if (present.settings[name] !== value) set(merge, name, value);
  const asMap = (names: string[]): Map<string, string> => new Map(names.map((name) => [name, '']));
  for (const list of NAME_LISTS) mergeArray(merge, list, asMap(present.lists[list]), asMap(wanted.lists[list]));
  mergeArray(merge, 'casts', present.casts, wanted.casts);
}

function mergeTraits({ editor, refuse }: Merge, present: string[], wanted: string[]): void {
  for (const trait of present.filter((it) => !wanted.includes(it))) {
    const { tokens } = editor;
    const uses = editor.members().filter(({ kind }) => kind === 'trait');
    const index = tokens.all.findIndex(
      (_, at) => uses.some(({ name, last }) => at >= name && at < last) && tokens.className(at) === trait,
    );
    const alone = uses.find(({ name, last }) => name === index && last === index + 1);
    if (index < 0) refuse(`it gets ${shortName(trait)} from a parent or a trait`);
    else if (alone) editor.remove(alone);
    else removeItem(editor, [index, index]);
  }
  for (const trait of wanted.filter((it) => !present.includes(it)))
    editor.add('trait', [`use ${editor.nameFor(trait)};`]);
}

function set(merge: Merge, name: string, value: string): void {
  const { editor } = merge;
  const kind = name.startsWith('$') ? 'property' : 'constant';
  const member = editor.member(kind, name);
  if (!member)
    return kind === 'constant' ? editor.add(kind, [`public const ${name} = ${value};`]) : declare(merge, name, [value]);
  if (editor.tokens.word(member.name + 1) === '=')
    editor.replace([member.name + 2, editor.tokens.expressionEnd(member.name + 2)], value);
  else editor.splice(editor.endOf(member.name), editor.endOf(member.name), ` = ${value}`);
}

function declare({ editor, traitWith, refuse }: Merge, name: string, value: string[]): void {
  if (traitWith(name)) return refuse(`it gets ${name} from the trait ${traitWith(name)}`);
  const visibility = /^\$(incrementing|timestamps)$/.test(name) ? 'public' : 'protected';
  editor.add('property', `${visibility} ${name} = ${value.join('\n')};`.split('\n'));
}

/** @param present By name, the cast. The entries of a list have none. */
function mergeArray(merge: Merge, name: string, present: Map<string, string>, wanted: Map<string, string>): void {
  const { editor, renames } = merge;
  if (present.size === wanted.size && [...wanted].every(([key, cast]) => present.get(key) === cast)) return;
  const array = new ArrayEditor(editor, name);
  // Before Laravel 10, a name in $dates is a cast too.
  const dates = name === 'casts' ? new ArrayEditor(editor, 'dates') : undefined;
  const find = (key: string): TokenRange | undefined => array.find(key) ?? dates?.find(key);
  const castCode = (cast: string): string =>
    cast.includes('\\') && isClassName(cast) ? `${editor.nameFor(cast)}::class` : quoted(cast);
  const entryOf = ([key, cast]: [string, string]): string =>
    cast ? `${quoted(key)} => ${castCode(cast)}` : quoted(key);
  const isDeclared = array.brackets.length > 0;
  const now = new Map(present);
  for (const [key, cast] of present) {
    const [range, to] = [find(key), renames.get(key) ?? key];
    if (to === key && wanted.get(key) === cast) continue;
    now.delete(key);
    if (!range) {
      if (isDeclared && !wanted.has(key) && key !== '*')
        merge.refuse(`"${key}" comes into $${name} from somewhere else than an array of its own`);
    } else if (wanted.get(to) === cast && !now.has(to)) {
      editor.replace([range[0], range[0]], quoted(to));
      now.set(to, cast);
    } else if (wanted.has(key) && editor.tokens.word(range[0] + 1) === '=>') {
      const code = castCode(wanted.get(key) ?? '');
      const [first, last] = find(key) ?? range;
      editor.replace([first + 2, last], code);
      now.set(key, wanted.get(key) ?? '');
    } else for (let it = find(key); it; it = find(key)) removeItem(editor, it);
  }
  const missing = [...wanted].filter(([key]) => !now.has(key));
  if (isDeclared) return missing.forEach((entry) => array.append(entryOf(entry)));
  const isInherited = [...present.keys()].some(
    (key) => !dates?.find(renames.get(key) ?? key) && wanted.get(key) !== present.get(key),
  );
  if (missing.length === 0 && !(isInherited && (merge.declares(`$${name}`) || name === 'guarded'))) return;
  if (editor.member('property', `$${name}`)) return merge.refuse(`its $${name} is not a plain array`);

  // A property replaces that of a parent, so it repeats what the class has got from there.
  const { release } = merge.target;
  const asMethod =
    name === 'casts' && release.isStated && release.isAtLeast(11) && !merge.declares('casts') && !isInherited;
  const entries = (asMethod ? missing : [...wanted].filter(([key]) => !dates?.find(key))).map(
    (entry) => `${entryOf(entry)},`,
  );
  if (asMethod)
    editor.add('method', [
      'protected function casts(): array',
      '{',
      ...indented(['return [', ...indented(entries), '];']),
      '}',
    ]);
  else declare(merge, `$${name}`, entries.length > 0 ? ['[', ...indented(entries), ']'] : ['[]']);
}
