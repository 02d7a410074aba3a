// Follows every function of a PHP file without running it, to the calls that it makes and the values that it gives.
// Unlike a mapping, configuration stands among code that is of no interest, so what is not understood is only unknown.
import { dirname, isAbsolute, join } from 'node:path';
import { type Element, nameOf, partsOf } from 'ormshift/kit';
import {
  calculate,
  EMPTY,
  entryOf,
  isSet,
  isTrue,
  literal,
  NULL,
  put,
  textOf,
  UNREAD,
  withAttributes,
} from '../php/values.js';
import { isCollection, isUnknown, type Node, stringOf } from './nodes.js';
import { callFunction, withEntriesOf } from './php-functions.js';
import type { Place } from './settings.js';
import type { Sources } from './sources.js';

/** `new Owner(…)`, `Owner::name(…)` or `$receiver->name(…)`. A `parameter` stands for what a function is given. */
export interface Call {
  kind: 'new' | 'static' | 'method' | 'parameter';
  name: string;
  owner: string;
  given: Node[];
  receiver?: Node;
  /** The position of the branch that it is in, where it may or may not be made. */
  condition?: string;
  place: Place;
}

/** `results` are what the file and its functions return, and `unread` is the code that was passed over. */
export interface Followed {
  calls: Call[];
  results: Node[];
  unread: Element[];
}

export interface Frame {
  file: string;
  self?: Element;
  variables: Map<string, Node>;
  condition?: string;
  depth: number;
}

const CLOSURE: Node = { name: 'object', attributes: { type: 'closure' }, children: [] };

const LIMITS = { steps: 100_000, depth: 8, text: 100_000 };

export async function followPhp(
  application: { sources: Sources; root: string },
  file: string,
): Promise<Followed | undefined> {
  const tree = await application.sources.tree(file);
  if (!tree) return undefined;
  const follower = new Follower(application);
  await follower.enter({ file, variables: new Map(), depth: 0 }, tree);
  for (const self of partsOf(tree, 'class')) {
    const methods = partsOf(self, 'method');
    // A method that another one calls is followed from there, with its arguments.
    const isOpen = ({ attributes }: Element) => (attributes.visibility ?? 'public') === 'public';
    for (const method of [...methods.filter(isOpen), ...methods.filter((it) => !isOpen(it))])
      if (!follower.entered.has(method)) await follower.enter({ file, self, variables: new Map(), depth: 0 }, method);
  }
  return follower.steps > LIMITS.steps ? undefined : follower;
}

class Follower {
  calls: Call[] = [];
  results: Node[] = [];
  unread: Element[] = [];
  entered = new Set<Element>();
  steps = 0;

  constructor(readonly application: { sources: Sources; root: string }) {}

  async enter(outer: Frame, code: Element, given: Node[] = []): Promise<Node> {
    if (outer.depth > LIMITS.depth) return UNREAD;
    this.entered.add(code);
    const frame = { ...outer, variables: new Map(outer.variables), depth: outer.depth + 1 };
    partsOf(code, 'parameter').forEach((parameter, index) => {
      const made = this.#call(frame, parameter, 'parameter', parameter.attributes.type ?? '', []);
      frame.variables.set(nameOf(parameter), given[index] ?? made);
    });
    const returned: Node[] = [];
    await this.#follow(frame, partsOf(code, 'body')[0]?.children ?? [], returned);
    this.results.push(...returned);
    return returned.length > 1 ? UNREAD : (returned[0] ?? NULL);
  }

  /** Follows the statements, and returns whether they end the function. */
  async #follow(frame: Frame, statements: Element[], returned: Node[]): Promise<boolean> {
    for (const statement of statements) {
      const [first, ...blocks] = statement.children;
      if (statement.name === 'loop' || statement.name === 'switch') {
        const bodies = [statement, ...partsOf(statement, 'case')].flatMap((it) => partsOf(it, 'block'));
        await this.#branch(frame, { ...statement, children: bodies.flatMap((it) => it.children) }, returned);
      } else if (statement.name === 'block' || statement.name === 'try') {
        const certain = statement.children.filter(({ name }) => name !== 'catch');
        if (await this.#follow(frame, certain, returned)) return true;
      } else if (statement.name === 'foreach' && first && blocks[0]) {
        await this.#loop(frame, statement, await this.#value(frame, first), blocks[0], returned);
      } else if (statement.name === 'if' && first) {
        const test = await this.#value(frame, first);
        if (isUnknown(test)) for (const block of blocks) await this.#branch(frame, block, returned);
        else if (await this.#follow(frame, blocks[isTrue(test) ? 0 : 1]?.children ?? [], returned)) return true;
      } else if (statement.name === 'return') {
        returned.push(first ? await this.#value(frame, first) : NULL);
        return true;
      } else await this.#value(frame, (statement.name === 'statement' && first) || statement);
    }
    return false;
  }

  /** For code that may or may not run. */
  async #branch(frame: Frame, block: Element, returned: Node[]): Promise<void> {
    const variables = new Map(frame.variables);
    await this.#follow({ ...frame, variables, condition: block.attributes._at }, block.children, returned);
    for (const [name, value] of variables) if (frame.variables.get(name) !== value) frame.variables.set(name, UNREAD);
  }

  async #loop(
    frame: Frame,
    { attributes: { key = '', value = '' } }: Element,
    list: Node,
    block: Element,
    returned: Node[],
  ): Promise<void> {
    if (!isCollection(list)) {
      frame.variables.set(key, UNREAD).set(value, UNREAD);
      return this.#branch(frame, block, returned);
    }
    for (const entry of list.children) {
      if (++this.steps > LIMITS.steps) return;
      frame.variables.set(key, literal(entry.attributes.key ?? '')).set(value, entry);
      await this.#follow(frame, block.children, returned);
    }
  }

  /** The result is placed where the expression stands. */
  async #value(frame: Frame, node: Element): Promise<Node> {
    const value = ++this.steps > LIMITS.steps ? UNREAD : await this.#evaluate(frame, node);
    if ((value.text?.length ?? 0) > LIMITS.text) return UNREAD;
    return withAttributes(value, { key: node.attributes.key, _at: value.attributes._at ?? node.attributes._at });
  }

  async #values(frame: Frame, nodes: Element[]): Promise<Node[]> {
    const values: Node[] = [];
    for (const node of nodes) values.push(await this.#value(frame, node));
    return values;
  }

  async #evaluate(frame: Frame, node: Element): Promise<Node> {
    const owner = node.attributes.class ?? '';
    switch (node.name) {
      case 'value':
        return node.attributes.operator ? this.#operate(frame, node) : this.#constant(frame, node);
      case 'operation':
        return this.#operate(frame, node);
      case 'array':
        return (await this.#values(frame, node.children)).reduce((all, it) => put(all, [it.attributes.key], it), EMPTY);
      case 'entries':
        return this.#array(frame, node);
      case 'variable':
        return frame.variables.get(nameOf(node)) ?? UNREAD;
      case 'assign':
        return this.#assign(frame, node);
      case 'chain':
        return this.#chain(frame, node.children);
      case 'new':
        return this.#call(frame, node, 'new', owner, await this.#values(frame, node.children));
      case 'static-call': {
        const given = await this.#values(frame, node.children);
        const method = /^(self|static)$/.test(owner) ? memberOf(frame, 'method', nameOf(node)) : undefined;
        return method ? this.#enterMethod(frame, method, given) : this.#call(frame, node, 'static', owner, given);
      }
      case 'function-call':
        return callFunction(this.application, nameOf(node), await this.#values(frame, node.children)) ?? UNREAD;
      case 'function':
        await this.enter(frame, node);
        return CLOSURE;
      case 'include':
        return this.#include(frame, stringOf((await this.#values(frame, node.children))[0]));
    }
    this.unread.push(node);
    for (const name of node.text?.match(/(?<=\$)\w+/g) ?? [])
      if (!frame.variables.get(name)?.made) frame.variables.delete(name);
    return UNREAD;
  }

  async #constant(frame: Frame, node: Element): Promise<Node> {
    const { constant } = node.attributes;
    if (constant === undefined) return node;
    if (constant === '__DIR__') return literal(dirname(frame.file));
    if (constant === '__FILE__') return literal(frame.file);
    if (constant === 'DIRECTORY_SEPARATOR') return literal('/');
    const [owner, name = ''] = constant.split('::');
    const isOwn = owner === 'static' || owner === frame.self?.attributes.name;
    const [value] = (isOwn && frame.depth <= LIMITS.depth && memberOf(frame, 'constant', name)?.children) || [];
    return value ? this.#value({ ...frame, depth: frame.depth + 1 }, value) : node;
  }

  async #operate(frame: Frame, { attributes: { operator = '' }, children }: Element): Promise<Node> {
    const [first = UNREAD] = await this.#values(frame, children.slice(0, 1));
    if (operator === '?:' && !isUnknown(first)) return this.#value(frame, children[isTrue(first) ? 1 : 2] ?? UNREAD);
    if (operator === '??' && !isUnknown(first) && isSet(first)) return first;
    const condition = /^(\?.|&&|\|\||and|or)$/.test(operator) ? children[0]?.attributes._at : frame.condition;
    const operands = [first, ...(await this.#values({ ...frame, condition }, children.slice(1)))];
    // The value of a parameter such as `%kernel.environment%` is not known yet, so it cannot be compared.
    const isOpen = operator !== '.' && operands.some(({ text = '' }) => /%[\w.]+%/.test(text));
    if (isOpen || operands.some(isUnknown)) return UNREAD;
    return (operator === '??' ? operands[1] : calculate(operator, operands)) ?? UNREAD;
  }

  /** An entry whose key is not known becomes an unknown item. */
  async #array(frame: Frame, node: Element): Promise<Node> {
    let array = EMPTY;
    for (const { attributes, children } of node.children) {
      const [value = UNREAD, key] = await this.#values(frame, children);
      const entry = withAttributes(value, { _at: attributes._at });
      if (attributes.spread && isCollection(value)) array = withEntriesOf(array, value);
      else if (attributes.spread || isUnknown(key)) array = put(array, [undefined], UNREAD);
      else array = put(array, [key && textOf(key)], entry);
    }
    return array;
  }

  async #assign(frame: Frame, node: Element): Promise<Node> {
    const [target = node, source = node] = node.children;
    const operator = node.attributes.operator?.slice(0, -1);
    const value = await this.#value(
      frame,
      operator ? { ...node, name: 'operation', attributes: { operator } } : source,
    );
    const [head = target, ...links] = target.name === 'chain' ? target.children : [target];
    const isProperty = nameOf(head) === 'this' && links[0]?.name === 'property';
    const name = isProperty ? `this->${nameOf(links.shift() ?? head)}` : nameOf(head);
    if (head.name !== 'variable' || links.some((link) => link.name !== 'index')) return value;
    const keys: (Node | undefined)[] = [];
    for (const { children } of links) keys.push((await this.#values(frame, children))[0]);
    const earlier = frame.variables.get(name);
    const isLost = keys.some(isUnknown) || (keys.length > 0 && isUnknown(earlier));
    const path = keys.map((key) => key && textOf(key));
    frame.variables.set(name, isLost ? UNREAD : put(earlier, path, value));
    return value;
  }

  async #chain(frame: Frame, [head = UNREAD, ...links]: Element[]): Promise<Node> {
    let value = await this.#value(frame, head);
    for (const [index, link] of links.entries()) {
      const given = await this.#values(frame, link.children);
      const isOwn = index === 0 && head.name === 'variable' && nameOf(head) === 'this';
      const own = isOwn ? await this.#ownMember(frame, link, given) : undefined;
      const [key] = given.map(stringOf);
      if (own) value = own;
      else if (nameOf(link) === 'getParameter' && key) value = literal(`%${key}%`);
      else if (link.name === 'call') value = this.#call(frame, link, 'method', '', given, value);
      else value = (key !== undefined && isCollection(value) && entryOf(value, key)) || UNREAD;
    }
    return value;
  }

  async #ownMember(frame: Frame, link: Element, given: Node[]): Promise<Node | undefined> {
    const name = nameOf(link);
    const method = link.name === 'call' ? memberOf(frame, 'method', name) : undefined;
    if (method) return this.#enterMethod(frame, method, given);
    // What a kernel or a bundle inherits from Symfony.
    if (/^(environment|getEnvironment)$/.test(name)) return literal('%kernel.environment%');
    if (name === 'getProjectDir') return literal(this.application.root);
    if (name === 'getConfigDir') return literal(join(this.application.root, 'config'));
    if (/^(rootDir|getRootDir)$/.test(name)) return literal(dirname(frame.file));
    return link.name === 'property' ? frame.variables.get(`this->${name}`) : undefined;
  }

  #enterMethod(frame: Frame, method: Element, given: Node[]): Promise<Node> {
    return this.enter({ ...frame, variables: new Map() }, method, given);
  }

  /** Only a file that holds an array is looked into. */
  async #include(frame: Frame, path: string | undefined): Promise<Node> {
    const { sources } = this.application;
    const file = path && (isAbsolute(path) ? join(path) : join(dirname(frame.file), path));
    const tree =
      file && /^[ \t]*(<\?php\s+)?return\s*(\[|array\b)/m.test(sources.text(file)) && (await sources.tree(file));
    return file && tree ? this.enter({ ...frame, file, self: undefined }, tree) : UNREAD;
  }

  #call(
    { file, condition }: Frame,
    node: Element,
    kind: Call['kind'],
    owner: string,
    given: Node[],
    receiver?: Node,
  ): Node {
    const made = {
      kind,
      name: nameOf(node),
      owner,
      given,
      receiver,
      condition,
      place: { file, at: node.attributes._at },
    };
    if (kind !== 'parameter') this.calls.push(made);
    return { name: 'object', attributes: {}, children: [], made };
  }
}

const memberOf = ({ self }: Frame, kind: string, name: string): Element | undefined =>
  self && partsOf(self, kind).find((member) => nameOf(member) === name);

/** An argument by its position, or by one of the names that its parameter has had. */
export function argumentOf({ given }: Call, position: number, ...names: string[]): Node | undefined {
  const named = given.find(({ attributes }) => names.includes(attributes.key ?? ''));
  return named ?? (given[position]?.attributes.key === undefined ? given[position] : undefined);
}
