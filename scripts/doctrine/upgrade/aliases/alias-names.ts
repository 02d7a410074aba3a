// What an alias such as `ShopBundle:Order` means in one application.
import { entitiesOf, namespaceOf, qualify, type ScriptContext, type Upgrade } from 'ormshift/kit';
import { loadSettings } from '../../configuration/applications.js';
import type { ApplicationCode } from '../code/application-code.js';
import { aliasesRegisteredInCode } from './registered-in-code.js';

/** The prefix and the rest of an alias. A third part would make it the name of a template or of a controller. */
export const ALIAS = /(?<![\w\\:@$./-])([A-Za-z_]\w*):([A-Za-z_]\w*(?:\\{1,2}[A-Za-z_]\w*)*)(?![\w:/]|\.\w)/g;

export class AliasNames {
  /** A prefix has no namespaces if it is registered with one that is computed. */
  readonly #configured: Map<string, string[]>;
  readonly #entities: Set<string>;
  readonly #application: ApplicationCode;
  readonly #namespaces = new Map<string, string[]>();

  constructor(configured: Map<string, string[]>, entities: Set<string>, application: ApplicationCode) {
    this.#configured = configured;
    this.#entities = entities;
    this.#application = application;
  }

  static async load(context: ScriptContext, upgrade: Upgrade, application: ApplicationCode): Promise<AliasNames> {
    const { aliases } = await loadSettings(context);
    const entities = [upgrade, ...upgrade.lenders].flatMap(({ before }) => entitiesOf(before));
    const configured = new Map<string, string[]>();
    for (const [prefix, namespaces] of aliasesRegisteredInCode(context, application))
      configured.set(prefix, namespaces.has(undefined) ? [] : [...namespaces].map(String));
    for (const [prefix, { value }] of aliases) configured.set(prefix, [value]);
    return new AliasNames(configured, new Set(entities.map(({ attributes }) => attributes.name ?? '')), application);
  }

  /** Whether a word is the first part of the application's aliases. */
  isPrefix(prefix: string): boolean {
    return this.#configured.has(prefix) || this.#namespacesOf(prefix).length > 0;
  }

  /** The one entity that an alias means. */
  entityOf(prefix: string, name: string): string | undefined {
    const [only, other] = this.#classesOf(prefix, name).filter((it) => this.#entities.has(it));
    return other ? undefined : only;
  }

  /** Whether a bundle has a document of that name too, which the same alias means to the ODM. */
  isAlsoDocument(entity: string): boolean {
    const document = entity.replace(/^(.*)\\Entity\\/, '$1\\Document\\');
    return document !== entity && this.#application.find(document) !== undefined;
  }

  /** A repository is no entity, so for one it is enough that the class exists. */
  classOf(prefix: string, name: string): string | undefined {
    return this.entityOf(prefix, name) ?? this.#classesOf(prefix, name).find((it) => this.#application.find(it));
  }

  #classesOf(prefix: string, name: string): string[] {
    return this.#namespacesOf(prefix).map((namespace) => qualify(namespace, name.replace(/\\+/g, '\\')));
  }

  /** A bundle that the configuration does not map by name has the alias that Symfony gives it. */
  #namespacesOf(prefix: string): string[] {
    const configured = this.#configured.get(prefix);
    if (configured) return configured;
    if (!prefix.endsWith('Bundle')) return [];
    if (!this.#namespaces.has(prefix)) {
      const namespaces = this.#application.classesNamed(prefix).map(({ name }) => qualify(namespaceOf(name), 'Entity'));
      this.#namespaces.set(prefix, [...new Set(namespaces)]);
    }
    return this.#namespaces.get(prefix) ?? [];
  }
}
