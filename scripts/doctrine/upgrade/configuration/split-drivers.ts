// Splits an XML driver of which only some mappings have become attributes. A chain of drivers asks the first one whose
// namespace fits, so an attribute driver for the converted classes goes ahead of it.
import { type CodeEditor, isWithin, namespaceOf, PhpTokens } from 'ormshift/kit';
import type { Call } from '../../configuration/follow-php.js';
import { stringOf } from '../../configuration/nodes.js';
import { SETUP_CLASS } from '../../configuration/php-drivers.js';
import { type Driver, trimmedName } from '../../configuration/settings.js';
import { offsetOf } from '../../configuration/sources.js';
import { type CodeCall, isNamed } from './code-call.js';
import { namespacesAsCode } from './code-drivers.js';
import { ATTRIBUTE_DRIVER, folderAsCode, foldersAsCode } from './driver-switch.js';
import { type Edit, together } from './setting-editor.js';

const CHAIN = 'Doctrine\\Persistence\\Mapping\\Driver\\MappingDriverChain';

export interface DriverSplit {
  /** The drivers that one place makes. */
  group: Driver[];
  /** The namespaces and the folders of the converted classes. */
  prefixes: string[];
  folders: string[];
  /** The mapping files that stay. */
  staying: string[];
}

/** The namespaces of the classes `moved`, or `undefined` if a chain would take one of the `others` for theirs too. */
export function namespacesApart(moved: string[], others: string[]): string[] | undefined {
  const all = [...new Set(moved.map((name) => namespaceOf(name)))].sort();
  const outer = all.filter((it) => !all.some((other) => it.startsWith(`${other}\\`)));
  return others.some((name) => outer.some((it) => name.startsWith(it))) ? undefined : outer;
}

/** `calls` are all of the file that makes the driver. */
export function splitCodeDriver(made: CodeCall, calls: Call[], split: DriverSplit): Edit | undefined {
  const isPass = split.group[0]?.origin === 'pass';
  return together([isPass ? addPass(made, split) : addToChain(made, calls, split), dropEmptyFolders(made, split)]);
}

const asCode = ({ call, code }: CodeCall, folders: string[]): string =>
  foldersAsCode(call.place.file, folders, (text) => code.string(text));

function addPass(made: CodeCall, { prefixes, folders }: DriverSplit): Edit | undefined {
  const { code, site } = made;
  const statement = statementAt(code, site.start, /\$\w+\s*->\s*addCompilerPass\(\s*/);
  if (!statement || !site.owner || site.list.slots.some(isNamed)) return undefined;
  const given = [
    namespacesAsCode(code, prefixes),
    asCode(made, folders),
    ...site.list.slots.slice(1, 3).map((it) => made.textOf(it)),
  ];
  const pass = `${code.textOf(site.owner)}::createAttributeMappingDriver(${given.join(', ')})`;
  const rest = code.text.slice(site.end, statement.end);
  return () => statement.putBefore([statement.head + pass + rest]);
}

function addToChain(made: CodeCall, calls: Call[], split: DriverSplit): Edit | undefined {
  const { call, code } = made;
  const attributes = (at: number): string =>
    `new ${code.className(ATTRIBUTE_DRIVER, at)}(${asCode(made, split.folders)})`;
  const links = (chain: string, at: number): string[] =>
    split.prefixes.map((prefix) => `${chain}->addDriver(${attributes(at)}, ${code.string(prefix)});`);
  const [use, ...others] = calls.filter(({ given }) => given[0]?.made === call);

  if (use?.name === 'addDriver') {
    // A chain has one driver for each namespace, so the old one has to give up those that move as a whole.
    const uses = [use, ...others].map((it) => ({
      prefix: trimmedName(stringOf(it.given[1]) ?? ''),
      statement: it.name === use.name && it.place.file === call.place.file ? methodStatementAt(code, it) : undefined,
    }));
    const first = uses[0]?.statement;
    if (!first || uses.some(({ statement }) => statement?.variable !== first.variable)) return undefined;
    if (new Set(uses.map(({ statement }) => statement?.start)).size < uses.length) return undefined;
    const replaced = uses.filter(({ prefix }) => split.prefixes.includes(prefix));
    // Then what stays is never asked for, which is a mistake for the user to look at.
    if (replaced.length === uses.length) return undefined;
    return () => {
      if (replaced[0] === uses[0]) code.replace(first, links(first.variable, first.start).join(first.margin));
      else first.putBefore(links(first.variable, first.start));
      for (const { statement } of replaced) if (statement && statement !== first) code.cut(statement);
    };
  }

  const isConfiguration = SETUP_CLASS.test(call.owner);
  const isSet = use?.name === 'setMetadataDriverImpl' && others.length === 0 && use.place.file === call.place.file;
  const statement = isConfiguration
    ? statementAt(code, made.site.start, /\$\w+\s*=\s*/)
    : isSet && methodStatementAt(code, use);
  if (!statement || /\$driverChain\b/.test(code.text)) return undefined;
  const { variable, start } = statement;
  return () =>
    statement.putAfter([
      `$driverChain = new ${code.className(CHAIN, start)}();`,
      ...links('$driverChain', start),
      `$driverChain->setDefaultDriver(${variable}->getMetadataDriverImpl());`,
      `${variable}->setMetadataDriverImpl($driverChain);`,
    ]);
}

/** A driver of files throws if one of its folders is gone. */
function dropEmptyFolders(made: CodeCall, { group, staying }: DriverSplit): Edit | undefined {
  const { call, code } = made;
  const all = new Map(group.flatMap(({ folders = [], omitted }) => folders.map((it) => [it, omitted] as const)));
  const kept = [...all].filter(([folder]) => staying.some((file) => isWithin(folder, file)));
  if (kept.length === all.size) return () => {};
  const paths = made.argument(0, 'paths', 'locator', 'prefixes', 'namespaces');
  if (!paths || call.given[0]?.made?.kind === 'new') return undefined;
  const entries = kept.map(([folder, namespace]) => {
    const path = folderAsCode(call.place.file, folder, (text) => code.string(text));
    return namespace ? `${path} => ${code.string(namespace)}` : path;
  });
  return () => made.setArgument(paths, `[${entries.join(', ')}]`);
}

const methodStatementAt = (code: CodeEditor, { place }: Call) => statementAt(code, offsetOf(place.at), /\$\w+\s*->\s*/);

/** A statement that starts a line and has `head` before `offset`. One that is the whole body of an `if` does not count. */
function statementAt(code: CodeEditor, offset: number, head: RegExp) {
  const found = new RegExp(String.raw`(\r?\n[ \t]*)(${head.source})$`).exec(code.text.slice(0, offset));
  const [, margin = '', written = ''] = found ?? [];
  const start = offset - written.length;
  const last = found ? code.statementEnd(start) : undefined;
  const before = new PhpTokens(code.text.slice(0, start)).all.at(-1)?.text ?? ';';
  if (last === undefined || !/^[;{}]$/.test(before)) return undefined;
  const insert = (at: number, text: string): void => code.replace({ start: at, end: at }, text);
  return {
    start,
    end: last + 1,
    margin,
    head: written,
    variable: /^\$\w+/.exec(written)?.[0] ?? '',
    putBefore: (lines: string[]) => insert(start, lines.map((line) => line + margin).join('')),
    putAfter: (lines: string[]) => insert(last + 1, lines.map((line) => margin + line).join('')),
  };
}
