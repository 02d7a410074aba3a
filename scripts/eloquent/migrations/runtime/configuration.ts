// What env() and config() give in an application.
import { join } from 'node:path';
import { applicationText, php, type ScriptContext } from 'ormshift/kit';
import { valueOf } from './objects.js';
import { PACKAGE_CONFIGURATION } from './packages.js';

const FOLDERS = ['config', 'app/Config'];

const WORDS = new Map(Object.entries({ true: true, false: false, null: null, empty: '' }));

export class Configuration {
  readonly #files = new Map<string, php.Value | undefined>();
  readonly #variables: Map<string, string>;

  constructor(
    readonly context: ScriptContext,
    readonly host: php.Host,
  ) {
    // A fresh clone has no .env, and its example is what an installation starts from.
    const text = applicationText(context, '.env') || applicationText(context, '.env.example');
    const lines = text.matchAll(/^[ \t]*(?:export[ \t]+)?(\w+)[ \t]*=[ \t]*(?:"([^"\n]*)"|'([^'\n]*)'|([^\s#]*))/gm);
    this.#variables = new Map([...lines].map(([, name = '', ...forms]) => [name, forms.join('')]));
  }

  env(name: string, fallback: php.Value = php.NULL): php.Value {
    const text = this.#variables
      .get(name)
      ?.replace(/\$\{(\w+)}/g, (_all, inner: string) => this.#variables.get(inner) ?? '');
    if (text === undefined) return fallback;
    const word = WORDS.get(text.toLowerCase().replace(/^\((.*)\)$/, '$1'));
    return php.literal(word === undefined ? text : word);
  }

  /** Without its file, a key may belong to a package, so only a `fallback` makes it known. */
  async get(key: string, fallback?: php.Value): Promise<php.Value> {
    const [name = '', ...path] = key.split('.');
    const file = await this.#file(name);
    return file ? (entryAt(file, path) ?? fallback ?? php.NULL) : (fallback ?? php.UNREAD);
  }

  async set(key: string, value: php.Value): Promise<void> {
    const [name = '', ...path] = key.split('.');
    const file = await this.#file(name);
    if (file !== php.UNREAD) this.#files.set(name, php.put(file, path, value));
  }

  async #file(name: string): Promise<php.Value | undefined> {
    if (this.#files.has(name)) return this.#files.get(name);
    const { context } = this;
    const paths = /^[\w-]+$/.test(name) ? FOLDERS.map((folder) => join(context.root, folder, `${name}.php`)) : [];
    const path = paths.find((it) => context.exists(it));
    const known = PACKAGE_CONFIGURATION.get(name);
    // A file that asks for its own keys gets none.
    this.#files.set(name, path ? php.EMPTY : known === undefined ? undefined : valueOf(known));
    if (path) this.#files.set(name, await php.include(php.start(this.host), path));
    return this.#files.get(name);
  }
}

export function entryAt(value: php.Value | undefined, path: string[]): php.Value | undefined {
  const step = (outer: php.Value | undefined, key: string): php.Value | undefined =>
    outer && php.isOpaque(outer) ? php.UNREAD : (outer?.instance?.properties.get(key) ?? php.entryOf(outer, key));
  return path.reduce(step, value);
}
