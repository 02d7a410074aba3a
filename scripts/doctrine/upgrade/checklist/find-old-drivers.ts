// Drivers of annotations and YAML that are set up without naming one of Doctrine's classes.
import type { PhpTokens } from 'ormshift/kit';
import type { ApplicationCode, Spot } from '../code/application-code.js';

export const MAY_MAKE_DRIVER = /\bnew\s+[\w\\]*Driver\b|=>\s*['"](?:annotation|(?:simple_)?yml)['"]/;

const REMOVED_DRIVER = /^Doctrine\\ORM\\Mapping\\Driver\\(Annotation|(Simplified)?Yaml)Driver$/;
const REMOVED_TYPE = /^(annotation|(simple_)?yml)$/;

export function* findOldDrivers(code: PhpTokens, application: ApplicationCode): Generator<Spot> {
  for (const [index, { kind, text, start, parent }] of code.all.entries()) {
    if (kind === 'name' && code.word(index - 1) === 'new' && text.endsWith('Driver')) {
      const [name, ...parents] = application.lineage(code.className(index), code).keys();
      const removed = parents.find((it) => REMOVED_DRIVER.test(it));
      if (!removed) continue;
      yield {
        offset: start,
        rule: 'removed-driver',
        message: `${name} extends ${removed}, which ORM 3 has removed.`,
        remedy:
          'Make an AttributeDriver here, or a subclass of it. It takes the folders of the classes, and no reader.',
      };
    } else if (isMappingType(code, index) && hasKeys(code, parent, ['namespace', 'path'])) {
      yield {
        offset: start,
        rule: 'removed-driver',
        message: `This mapping asks for a driver of the type "${code.quoted(index)}", which ORM 3 does not have.`,
        remedy: 'Remove it, and add an AttributeDriver with the folder of the classes to the chain of drivers.',
      };
    }
  }
}

/** As in `['type' => 'yml', 'namespace' => …, 'path' => …]`, which the service providers of Silex and Pimple take. */
const isMappingType = (code: PhpTokens, index: number): boolean =>
  code.word(index - 1) === '=>' && code.quoted(index - 2) === 'type' && REMOVED_TYPE.test(code.quoted(index) ?? '');

function hasKeys(code: PhpTokens, open: number, keys: string[]): boolean {
  const present = code.items(open).map(([first]) => code.quoted(first));
  return keys.every((key) => present.includes(key));
}
