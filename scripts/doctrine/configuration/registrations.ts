// What an application tells Doctrine outside its mappings: its own types, and the entities behind its interfaces.
import type { ScriptContext } from 'ormshift/kit';
import { settingsOf } from './applications.js';

/** The types of DBAL 4, Symfony and widely used packages, which no application has to name itself. */
const FROM_PACKAGES =
  /^(enum|u[ul]id(_binary(_ordered_time)?)?|(date|day|time)_point|carbon(_immutable)?|json(b_object|_object|_document))$/;

const ADD_TYPE = /(?:addType\(\s*|const\s+(?:string\s+)?\w+\s*=\s*|return\s+)['"]([^'"\s]+)['"]/g;
const PHP_KEY = /['"]([^'"\s]+)['"]\s*=>\s*(?:[\w\\]+::class|['"][\w\\]+\\\w+['"])/g;

export class Registrations {
  #typesInCode: Set<string> | undefined;

  constructor(readonly context: ScriptContext) {}

  hasType(type: string): boolean {
    if (FROM_PACKAGES.test(type) || settingsOf(this.context).types.has(type)) return true;
    this.#typesInCode ??= new Set(
      this.context
        .applicationFiles(['php'])
        .map((file) => this.context.readText(file))
        .filter((code) => /addType\(|extends\s+[\w\\]*Type\b|['"]types['"]\s*=>/.test(code))
        .flatMap((code) => [...code.matchAll(ADD_TYPE), ...code.matchAll(PHP_KEY)].map(([, name = '']) => name)),
    );
    return this.#typesInCode.has(type);
  }

  /**
   * The class that `resolve_target_entities` puts in the place of `target`, or that an alias such as `App:Post` means.
   */
  replacementFor(target: string): string | undefined {
    const { targets, aliases } = settingsOf(this.context);
    const [alias = '', name] = target.split(':');
    const namespace = name && aliases.get(alias)?.value;
    const inFull = namespace ? `${namespace}\\${name}` : undefined;
    return targets.get(inFull ?? target)?.value ?? inFull;
  }
}
