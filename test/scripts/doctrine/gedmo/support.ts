// Small applications that use Gedmo, and what a conversion says and writes of it.
import { entityFile, EXTENSION } from '../mapping.js';
import { workspace } from '../../../support/workspace.js';

const COMPOSER = '{"require":{"php":">=8.1","doctrine/orm":"^2.14"},"autoload":{"psr-4":{"App\\\\":"src/"}}}';
const HEAD =
  '<?php\n\nnamespace App;\n\nuse Doctrine\\ORM\\Mapping as ORM;\nuse Gedmo\\Mapping\\Annotation as Gedmo;\n\n';

export const marks = (list) => list.map((mark) => `#[Gedmo\\${mark}]\n`).join('');
export const column = (name, type, ...gedmo) => `#[ORM\\Column(type: '${type}')]\n${marks(gedmo)}protected $${name};`;
export const embedded = (name, type, ...gedmo) =>
  `#[ORM\\Embedded(class: ${type}::class)]\n${marks(gedmo)}protected $${name};`;
export const plain = (head, ...members) => `${head}\n{\n${members.join('\n\n').replace(/^(?=.)/gm, '    ')}\n}\n`;
export const entity = (head, gedmo, ...members) =>
  plain(`#[ORM\\Entity]\n${marks(gedmo)}class ${head}`, `#[ORM\\Id]\n${column('id', 'integer')}`, ...members);
export const embeddable = (head, ...members) => plain(`#[ORM\\Embeddable]\nclass ${head}`, ...members);
export const superclass = (head, ...members) => plain(`#[ORM\\MappedSuperclass]\nclass ${head}`, ...members);

/** A mapping file, as an entry for `application`. An entity gets a key. */
export function mapping(format, name, body, kind = 'entity') {
  const key = { xml: '<id name="id" type="integer"/>', yaml: 'id: { id: { type: integer } }' }[format];
  const text = entityFile(format, kind === 'entity' ? `${body}\n${key}` : body, `App\\${name}`);
  const word = format === 'yaml' ? kind.replace('-s', 'S') : kind;
  return { [`config/doctrine/App.${name}.dcm.${EXTENSION[format]}`]: text.replace(/(?<=<\/?|type: )entity/g, word) };
}

/** Each part is the code of a class, or files by path. */
export function application(...parts) {
  const files = parts.map((part) =>
    typeof part === 'string' ? { [`src/${/^(?:class|trait) (\w+)/m.exec(part)[1]}.php`]: HEAD + part } : part,
  );
  return workspace(Object.assign({ 'composer.json': COMPOSER }, ...files));
}

/**
 * Converts and accepts the losses. `said` has each loss and each ignored behavior, and `gedmo` the behaviors
 * that the target's files hold afterwards.
 */
export async function convert(app, to, ...flags) {
  const { exitCode, diagnostics } = await app.json('convert', '.', '--to', `doctrine-${to}`, '--allow-loss', ...flags);
  if (exitCode !== 0) throw new Error(JSON.stringify(diagnostics));
  const said = diagnostics
    .filter(({ severity, code }) => severity === 'loss' || code === 'IGNORED_KEY')
    .map(
      ({ severity, entity, setting }) => `${severity === 'loss' ? 'loss' : 'ignored'} ${entity?.slice(4)}: ${setting}`,
    );
  const text = Object.entries(app.snapshot())
    .flatMap(([path, content]) => (path.endsWith(`.${EXTENSION[to] ?? 'php'}`) ? content : []))
    .join('');
  const names = { xml: /(?<=<gedmo:)[\w-]+/g, yaml: /(?<=gedmo:[\s[{-]*)\w+/g, attributes: /(?<=#\[Gedmo\\)\w+/g };
  return { said, text, diagnostics, gedmo: text.match(names[to] ?? /(?<=@Gedmo\\)\w+/g) ?? [] };
}
