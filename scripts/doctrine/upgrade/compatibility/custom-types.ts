// An application's own type gets its column from a built-in one, and with it the defaults that DBAL 4 has dropped.
import { PhpTokens, type ScriptContext } from 'ormshift/kit';
import { settingsOf } from '../../configuration/applications.js';
import { ApplicationCode } from '../code/application-code.js';
import { type ClassOutline, type FunctionOutline, outlineOf } from '../code/outline.js';

/** A built-in type with a default size, its class, and the platform's methods that declare its column. */
const SIZED = [
  { type: 'string', parent: 'StringType', method: /^get(varchar|string)typedeclarationsql$/ },
  { type: 'ascii_string', parent: 'AsciiStringType', method: /^getasciistringtypedeclarationsql$/ },
  { type: 'binary', parent: 'BinaryType', method: /^getbinarytypedeclarationsql$/ },
  { type: 'decimal', parent: 'DecimalType', method: /^getdecimaltypedeclarationsql$/ },
];
const DBAL_TYPES = 'Doctrine\\DBAL\\Types\\';
const MAY_BE_TYPE = /\bextends\s+[\w\\]*Type\b/;
const OWN_NAME =
  /(?:\bconst\s+(?:string\s+)?\w*(?:NAME|TYPE)\s*=|\bgetName\s*\(\)[^{};]*\{\s*return)\s*['"]([^'"\s]+)['"]\s*;/g;

/** By the name of each custom type: the built-in type whose default size its column has. */
export function sizedCustomTypes(context: ScriptContext): Map<string, string> {
  const application = new ApplicationCode(context);
  const sized = new Map<string, string>();
  for (const [name, className] of customTypeClasses(context, application)) {
    const type = sizedBaseOf(application.lineage(className));
    if (type) sized.set(name, type);
  }
  return sized;
}

/** The class of each custom type, by its name. */
export function customTypeClasses(context: ScriptContext, application: ApplicationCode): Map<string, string> {
  const registered = [...settingsOf(context).types].map(([name, { value }]) => [name, value] as const);
  return new Map([...typesInCode(context, application), ...registered]);
}

/** The names that type classes give themselves, and then those that `addType()` gives them. */
function typesInCode(context: ScriptContext, application: ApplicationCode): [name: string, className: string][] {
  const own: [string, string][] = [];
  const added: [string, string][] = [];
  for (const file of context.applicationFiles(['php'])) {
    const text = application.textOf(file);
    const names = MAY_BE_TYPE.test(text) ? [...text.matchAll(OWN_NAME)].map(([, name = '']) => name) : [];
    // Symfony's forms have types with names too.
    const isType = names.length > 0 && text.includes('Doctrine\\DBAL');
    if (!isType && !text.includes('addType')) continue;
    const code = new PhpTokens(text);
    const [first] = outlineOf(code).classes;
    if (isType && first) for (const name of names) own.push([name, first.name]);
    for (const index of code.all.keys()) {
      const name = code.word(index) === 'addtype' && code.word(index + 3) === ',' && code.quoted(index + 2);
      const written =
        name &&
        code
          .quoted(index + 4)
          ?.replace(/\\+/g, '\\')
          .replace(/^\\/, '');
      if (name) added.push([name, written || code.className(index + 4)]);
    }
  }
  return [...own, ...added];
}

function sizedBaseOf(lineage: Map<string, ClassOutline | undefined>): string | undefined {
  for (const outline of lineage.values()) {
    const declaration = outline?.methods.get('getsqldeclaration');
    if (outline && declaration) return passedOnAs(outline.code, declaration);
  }
  return SIZED.find(({ parent }) => lineage.has(DBAL_TYPES + parent))?.type;
}

/** Only for a method that hands the column to the platform as it is. Any other may have a size of its own. */
function passedOnAs(code: PhpTokens, { open, last }: FunctionOutline): string | undefined {
  const body = code.all.slice(code.all[last]?.partner, last).map(({ text }) => text.toLowerCase());
  const [, method = '', column] = /^\{ return \$\w+ -> (\w+) \( (\$\w+) \) ;$/.exec(body.join(' ')) ?? [];
  const parameter = code.all.slice(open, last).find(({ kind }) => kind === 'variable');
  return column === parameter?.text.toLowerCase() ? SIZED.find((it) => it.method.test(method))?.type : undefined;
}
