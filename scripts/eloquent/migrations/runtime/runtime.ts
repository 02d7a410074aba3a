// What any code of a Laravel application can call: the helpers, the configuration, the container and the facades.
import { dirname, join, resolve } from 'node:path';
import { isWithin, php, type ScriptContext, shortName } from 'ormshift/kit';
import { collect } from './collections.js';
import { Configuration, entryAt } from './configuration.js';
import { callModel } from './models.js';
import { callObject, expressionOf, type Invocation, invocationOf, objectWith, valueOf } from './objects.js';
import { callPackage, callPulse, PACKAGE_CONSTANTS } from './packages.js';
import { callStr } from './strings.js';

/** The framework, the libraries below it, and the short names of its facades. */
const FOREIGN =
  /^((Illuminate|Symfony|Carbon|Doctrine|Ramsey)\\|(App|Arr|Artisan|Auth|Cache|Carbon|Config|Crypt|DB|Eloquent|Event|File|Hash|Log|Schema|Storage|Str|URL|DateTime|Exception|PDO|stdClass)$)/;

const FOLDERS = new Map(
  Object.entries({
    base: '',
    app: 'app',
    config: 'config',
    database: 'database',
    resource: 'resources',
    storage: 'storage',
    public: 'public',
  }),
);

const OLD_STRING_HELPERS = /^(?:str_(plural|singular)|(snake|studly|camel)_case|(starts|ends)_(with))$/;

function rescue(error: unknown): php.Value {
  if (error instanceof php.Thrown) return php.UNREAD;
  throw error;
}

export class Runtime implements php.Host {
  readonly index: php.ProgramIndex;
  readonly configuration: Configuration;
  readonly #application = objectWith('Application', (call) => this.#callApplication(call));

  constructor(readonly context: ScriptContext) {
    this.index = new php.ProgramIndex(context, FOREIGN);
    this.configuration = new Configuration(context, this);
  }

  /** The object behind a facade or a name in the container. */
  service(name: string): php.Value | undefined {
    if (name === 'app') return this.#application;
    return name === 'config' ? objectWith('Config', (call) => this.#callConfig(call)) : undefined;
  }

  constant(name: string): php.Value | undefined {
    return PACKAGE_CONSTANTS.get(name);
  }

  property(
    _frame: php.Frame,
    _node: unknown,
    owner: php.Instance,
    name: string,
    value?: php.Value,
  ): php.Value | undefined {
    if (value) return undefined;
    const isProvider = owner.lineage?.missing.some((it) => it.name.endsWith('ServiceProvider'));
    return owner.native === 'Application' || (isProvider && name === 'app') ? this.service(name) : undefined;
  }

  construct(call: php.Call, className: string): php.Answer {
    if (className === 'Illuminate\\Database\\Query\\Expression') return expressionOf(call.given[0]?.value);
    return className === 'Illuminate\\Support\\Collection' ? collect(call.given[0]?.value) : undefined;
  }

  callMethod(plain: php.Call, receiver: php.Instance): php.Answer {
    if (!receiver.lineage) return callObject(plain, receiver);
    const call = invocationOf(plain);
    return callPulse(this, call, receiver).then((answer) => answer ?? callModel(call, receiver));
  }

  callStatic(plain: php.Call, owner: string): php.Answer {
    const call = invocationOf(plain);
    const name = owner.replace(/^Illuminate\\Support\\(Facades\\)?/, '');
    if (name === 'Str') return callStr(call, call.method);
    if (name === 'Collection' && call.method === 'make') return collect(call.argument(0));
    if (name === 'File' && call.method === 'get') return this.#read(call.text(0));
    const service = name.includes('\\') ? undefined : this.service(name.toLowerCase());
    return service ? php.callMethod(call, service) : callPackage(this, call, owner);
  }

  async callFunction(plain: php.Call): Promise<php.Value | undefined> {
    const call = invocationOf(plain);
    const { method: name } = call;
    const [first, second, text] = [call.argument(0), call.argument(1), call.text(0)];
    if (name.endsWith('_path')) return this.#path(call, name.slice(0, -5));
    const oldHelper = OLD_STRING_HELPERS.exec(name);
    if (oldHelper) return callStr(call, oldHelper.slice(1).join(''));
    switch (name) {
      case 'env':
        return text === undefined ? undefined : this.configuration.env(text, call.argument(1, 'default'));
      case 'config':
        return first
          ? this.#callConfig({ ...call, method: first.name === 'array' ? 'set' : 'get' })
          : this.service(name);
      case 'app':
      case 'resolve':
        return first ? this.#make(call) : this.#application;
      case 'collect':
        return collect(first);
      case 'tap':
        return first && second && php.invoke(call, second, first).then(() => first);
      case 'value':
        return first?.instance?.native === 'Closure' ? php.invoke(call, first) : first;
      case 'rescue':
        return first && php.invoke({ ...call, frame: { ...call.frame, isGuarded: true } }, first).catch(rescue);
      case 'with':
        return first && second ? php.invoke(call, second, first) : first;
      case 'data_get': {
        const path = call.text(1)?.split('.');
        return path && first && !first.instance ? (entryAt(first, path) ?? call.argument(2) ?? php.NULL) : undefined;
      }
      case 'class_basename':
        return text === undefined ? undefined : php.literal(shortName(text));
      case 'file_get_contents':
        return this.#read(text);
      case 'glob':
        return text === undefined ? undefined : valueOf(this.#glob(text));
    }
    return undefined;
  }

  #path(call: Invocation, kind: string): php.Value | undefined {
    const folder = kind === 'module' ? 'Modules' : FOLDERS.get(kind);
    const parts = php.stringsOf(php.listOf(call.given.map(({ value }) => value)));
    return folder === undefined || !parts ? undefined : php.literal(join(this.context.root, folder, ...parts));
  }

  /** Only SQL is read, which is what a migration may run. */
  #read(path: string | undefined): php.Value | undefined {
    const { context } = this;
    const file = resolve(context.root, path ?? '');
    const isReadable = file.endsWith('.sql') && isWithin(context.root, file) && context.exists(file);
    return isReadable ? php.literal(context.readText(file)) : undefined;
  }

  /** The PHP files that match, and the folders that hold some. */
  #glob(pattern: string): string[] {
    const parts = resolve(this.context.root, pattern).split('*');
    const matcher = new RegExp(`^${parts.map((part) => part.replace(/\W/g, '\\$&')).join('[^/\\\\]*')}$`);
    const files = this.context.applicationFiles(['php']);
    const paths = new Set(files);
    for (const path of paths) paths.add(dirname(path));
    return [...paths].filter((path) => matcher.test(path)).sort();
  }

  async #make(call: Invocation): Promise<php.Value | undefined> {
    const name = call.text(0) ?? '';
    const lineage = name.includes('\\') ? await php.classCalled(call.frame, name) : undefined;
    return lineage ? php.constructFrom({ ...call, given: [] }, lineage) : this.service(name);
  }

  async #callConfig(call: Invocation): Promise<php.Value | undefined> {
    const [first, key] = [call.argument(0), call.text(0, 'key')];
    if (call.method !== 'set') {
      const isGetter = /^(get|string|integer|boolean|array)$/.test(call.method);
      return isGetter && key !== undefined ? this.configuration.get(key, call.argument(1, 'default')) : undefined;
    }
    const entries =
      key === undefined ? php.entriesOf(first ?? php.EMPTY) : [[key, call.argument(1) ?? php.NULL] as const];
    const isCertain = php.doubtsOf(call.frame).length === 0;
    for (const [name, value] of entries) await this.configuration.set(name, isCertain ? value : php.UNREAD);
    return php.NULL;
  }

  #callApplication(call: Invocation): php.Answer {
    const environment = php.textOf(this.configuration.env('APP_ENV', php.literal('production')));
    const among = (...names: string[]): php.Value => php.literal(names.includes(environment));
    switch (call.method) {
      case 'environment': {
        const lists = call.given.map(({ value }) => php.stringsOf(value));
        if (lists.length === 0) return php.literal(environment);
        return lists.every((list) => list !== undefined) ? among(...lists.flat()) : undefined;
      }
      case 'isproduction':
        return among('production');
      case 'islocal':
        return among('local');
      case 'runningunittests':
        return among('testing');
      case 'runninginconsole':
        return php.literal(true);
      case 'make':
        return this.#make(call);
    }
    return call.method.endsWith('path') ? this.#path(call, call.method.slice(0, -4) || 'app') : undefined;
  }
}
