// The column of a custom type, where its class or its package shows that without running any PHP.
import { applicationText, type ScriptContext } from 'ormshift/kit';
import { ApplicationCode } from '../upgrade/code/application-code.js';
import type { ClassOutline } from '../upgrade/code/outline.js';
import { customTypeClasses } from '../upgrade/compatibility/custom-types.js';

export interface CustomColumn {
  /** For the field in the neutral form. */
  attributes: Record<string, string | undefined>;
  /** Whether DBAL 3 names the type in the column's comment. */
  isNoted: boolean;
}

type Lineage = Map<string, ClassOutline | undefined>;

/** A unified name, the built-in class that has it, and the X of the platform's `getXTypeDeclarationSQL()`. */
const BUILT_IN: [unified: string, parent: string, method: RegExp][] = [
  ['@VARCHAR', 'String', /^(string|varchar)$/],
  ['@TEXT', 'Text', /^clob$/],
  ['@JSON @TEXT', 'Json', /^json$/],
  ['@UUID @VARCHAR', 'Guid', /^guid$/],
  ['@BOOL', 'Boolean', /^boolean$/],
  ['@SMALLINT', 'SmallInt', /^smallint$/],
  ['@INTEGER', 'Integer', /^integer$/],
  ['@BIGINT', 'BigInt', /^bigint$/],
  ['@DECIMAL', 'Decimal', /^decimal$/],
  ['@DOUBLE @FLOAT', 'Float', /^float$/],
  ['@BINARY', 'Binary', /^binary$/],
  ['@BLOB', 'Blob', /^blob$/],
  ['@DATE', 'Date', /^date$/],
  ['@TIME', 'Time', /^time$/],
  ['@DATETIME', 'DateTime', /^datetime$/],
  ['@DATETIME_TZ @DATETIME', 'DateTimeTz', /^datetimetz$/],
];

const SYMFONYS = /^Symfony\\Bridge\\Doctrine\\Types\\(Uuid|Ulid|AbstractUid)Type$/;

/** Looks at the application's code only once a type is asked for. */
export function customColumns(context: ScriptContext, dialect: string): (type: string) => CustomColumn | undefined {
  const application = new ApplicationCode(context);
  const found = new Map<string, CustomColumn | undefined>();
  let classes: Map<string, string> | undefined;
  return (type) => {
    if (!found.has(type)) {
      const className = (classes ??= customTypeClasses(context, application)).get(type) ?? bridgeClassOf(context, type);
      found.set(type, className ? columnOf(application.lineage(className), dialect) : undefined);
    }
    return found.get(type);
  };
}

/** Symfony registers these by itself. The package of ramsey has a type `uuid` too. */
function bridgeClassOf(context: ScriptContext, type: string): string | undefined {
  if (type !== 'uuid' && type !== 'ulid') return undefined;
  const required = applicationText(context, 'composer.json');
  const isSymfonys = /"symfony\\?\/uid"/.test(required) && !required.includes('uuid-doctrine');
  return isSymfonys ? `Symfony\\Bridge\\Doctrine\\Types\\${type === 'uuid' ? 'Uuid' : 'Ulid'}Type` : undefined;
}

/** The tokens of the nearest method of that name, with spaces between them. */
function methodOf(lineage: Lineage, name: string): { body: string; parameter?: string } | undefined {
  for (const outline of lineage.values()) {
    const method = outline?.methods.get(name);
    if (!outline || !method) continue;
    const { all } = outline.code;
    const body = all.slice(all[method.last]?.partner, method.last).slice(1);
    const parameter = all.slice(method.open, method.last).find(({ kind }) => kind === 'variable')?.text;
    return { body: body.map(({ text }) => text).join(' '), parameter };
  }
  return undefined;
}

function columnOf(lineage: Lineage, dialect: string): CustomColumn | undefined {
  const declaration = methodOf(lineage, 'getsqldeclaration');
  const hint = methodOf(lineage, 'requiressqlcommenthint');
  const isFromPackage = !declaration && [...lineage.keys()].some((name) => SYMFONYS.test(name) || isRamseys(name));
  const attributes = declaration ? declared(declaration.body, declaration.parameter) : inherited(lineage, dialect);
  const isNoted = hint
    ? /^return true ;$/i.test(hint.body)
    : isFromPackage || [...lineage.keys()].some((name) => /^Doctrine\\DBAL\\Types\\\w+ImmutableType$/.test(name));
  return attributes && { attributes, isNoted };
}

const isRamseys = (name: string): boolean => name === 'Ramsey\\Uuid\\Doctrine\\UuidType';

const typed = (type: string): CustomColumn['attributes'] => ({
  type,
  ...(type.startsWith('@UUID') && { fixed: 'true' }),
});

function inherited(lineage: Lineage, dialect: string): CustomColumn['attributes'] | undefined {
  for (const name of lineage.keys()) {
    if (SYMFONYS.test(name)) return typed(dialect === 'postgresql' ? '@UUID @VARCHAR' : '@BINARY_UUID');
    const parent = isRamseys(name) ? 'Guid' : /^Doctrine\\DBAL\\Types\\(\w+?)(Immutable)?Type$/.exec(name)?.[1];
    const type = BUILT_IN.find((it) => it[1] === parent)?.[0];
    if (type) return typed(type);
  }
  return undefined;
}

/** Only for a method that gives a plain text, or that hands the column to the platform with at most another length. */
function declared(body: string, parameter: string | undefined): CustomColumn['attributes'] | undefined {
  const sql = /^return (['"])([\w (),[\]]+)\1 ;$/.exec(body)?.[2];
  if (sql) return { '_configured-type': sql };
  const [, assigned, setLength, method = '', passed, ownLength] =
    /^(?:(\$\w+) \[ ['"]length['"] \] = (\d+|null) ; )?return \$\w+ -> get(\w+?)(?:type)?declarationsql \( (?:(\$\w+)|\[ ['"]length['"] => (\d+|null) \]) (?:, )?\) ;$/i.exec(
      body,
    ) ?? [];
  const type = BUILT_IN.find((it) => it[2].test(method.toLowerCase()))?.[0];
  if (!type || [assigned, passed].some((name) => name && name !== parameter)) return undefined;
  const length = ownLength ?? setLength;
  return { ...typed(type), ...(length && { length: /\d/.test(length) ? length : undefined }) };
}
