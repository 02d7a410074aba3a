// Adds, changes, renames and removes the relation methods of a model.
import { nameOf, shortName, type TokenRange } from 'ormshift/kit';
import { PARAMETERS } from '../../models/relation-keys.js';
import { chain } from '../php-code.js';
import type { Member } from './class-editor.js';
import { followRelations } from './follow-names.js';
import type { Merge } from './merge-settings.js';
import type { RelationCode } from './relation-code.js';

const METHODS = new Set([...PARAMETERS.keys()].map((method) => method.toLowerCase()));
const inFull = (className: string): string => className;

export function mergeRelations(merge: Merge, present: RelationCode[], wanted: RelationCode[]): void {
  const named = (name: string | undefined): RelationCode | undefined =>
    present.find(({ relation }) => nameOf(relation) === name);
  const renamed = new Set(wanted.map(({ relation }) => named(relation.attributes._was)));
  const formerOf = ({ relation }: RelationCode): RelationCode | undefined => {
    const namesake = named(nameOf(relation));
    return named(relation.attributes._was) ?? (renamed.has(namesake) ? undefined : namesake);
  };
  for (const { relation } of wanted) {
    const name = nameOf(relation);
    const owner = named(name) ? undefined : merge.packageWith(name);
    if (owner)
      merge.refuse(
        `its relation ${name}() would replace the method ${name}() of ${owner}`,
        relation.attributes._at,
        `Give the relation another name, as in: ormshift rename association ${shortName(merge.editor.className)} ${name} ${name}Relation`,
      );
  }
  const kept = new Set(wanted.map(formerOf));
  for (const { relation } of present.filter((it) => !kept.has(it))) {
    const member = merge.editor.member('method', nameOf(relation));
    if (member) merge.editor.remove(member);
    else
      merge.refuse(
        `${nameOf(relation)}() is declared in ${relation.attributes['_declared-in']}`,
        relation.attributes._at,
      );
  }
  for (const code of wanted) {
    const former = formerOf(code);
    if (former) change(merge, former, code);
  }
  const successors = new Map<string, string | undefined>(present.map(({ relation }) => [nameOf(relation), undefined]));
  for (const code of wanted) {
    const former = formerOf(code);
    if (former) successors.set(nameOf(former.relation), nameOf(code.relation));
  }
  followRelations(merge, successors);
  for (const code of wanted.filter((it) => !formerOf(it))) add(merge, code);
}

function add({ editor, target: { release }, refuse, declares }: Merge, code: RelationCode): void {
  const name = nameOf(code.relation);
  if (declares(name)) return refuse(`the class has another method ${name}()`, code.relation.attributes._at);
  const nameFor = (className: string): string => editor.nameFor(className);
  const type = release.isAtLeast(6) ? `: ${nameFor(code.type)}` : '';
  const body = chain('$this', code.start(nameFor), ...code.links(nameFor).flatMap(([, calls]) => calls));
  editor.add('method', [`public function ${name}()${type}`, '{', `    return ${body};`, '}']);
}

function change(merge: Merge, former: RelationCode, code: RelationCode): void {
  const { editor } = merge;
  const [from, to] = [nameOf(former.relation), nameOf(code.relation)];
  const essence = (it: RelationCode): string => JSON.stringify([it.start(inFull), it.keys]);
  const linksOf = (it: RelationCode): string[] => it.links(inFull).map(([, calls]) => calls.join());
  const hasNewStart = essence(former) !== essence(code);
  const changed = [...linksOf(code).keys()].filter((at) => linksOf(code)[at] !== linksOf(former)[at]);
  if (from === to && !hasNewStart && changed.length === 0) return;

  const refuse = (reason: string): void => merge.refuse(reason, former.relation.attributes._at);
  const member = (): Member | undefined => editor.member('method', from);
  if (!member()) return refuse(`${from}() is declared in ${former.relation.attributes['_declared-in']}`);
  const calls = (): TokenRange[] => callsIn(merge, member());
  // A method that builds on another follows that one, and the comparison afterwards shows whether that is enough.
  if (calls().length > 0) {
    const nameFor = (className: string): string => editor.nameFor(className);
    if (hasNewStart) {
      const start = code.start(nameFor);
      editor.replace(calls()[0] ?? [0, 0], start);
    }
    for (const at of changed) {
      const [pattern = /$^/, added = []] = code.links(nameFor)[at] ?? [];
      for (const [first, last] of calls().slice(1).reverse())
        if (pattern.test(editor.tokens.word(first))) editor.splice(editor.endOf(first - 2), editor.endOf(last), '');
      const end = editor.endOf(calls().at(-1)?.[1] ?? 0);
      editor.splice(end, end, added.map((link) => `->${link}`).join(''));
    }
    if (former.type !== code.type) retype(merge, member, code.type);
  } else if (changed.length > 0 || former.method !== code.method)
    return refuse(`${from}() is more than one call of ${former.method}()`);
}

/** The one call of a relation method of Eloquent in a method, and the calls that are chained to it. */
function callsIn({ editor: { tokens } }: Merge, { name = 0, last = 0 }: Partial<Member> = {}): TokenRange[] {
  const starts = [...tokens.all.keys()].filter(
    (index) => index > name && index < last && METHODS.has(tokens.word(index)) && tokens.word(index - 2) === '$this',
  );
  const calls: TokenRange[] = [];
  for (
    let index = starts.length === 1 ? starts[0] : undefined;
    index !== undefined && tokens.word(index + 1) === '(';
  ) {
    const close = tokens.all[index + 1]?.partner ?? last;
    calls.push([index, close]);
    index = tokens.word(close + 1) === '->' ? close + 2 : undefined;
  }
  return calls;
}

function retype({ editor }: Merge, member: () => Member | undefined, type: string): void {
  const colon = (): number => (editor.tokens.all[(member()?.name ?? 0) + 1]?.partner ?? 0) + 1;
  if (editor.tokens.word(colon()) !== ':') return;
  const name = editor.nameFor(type);
  editor.replace([colon() + 1, colon() + 1], name);
}
