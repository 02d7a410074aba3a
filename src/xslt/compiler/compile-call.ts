import {
  asBoolean,
  asNodes,
  asNumber,
  asString,
  asValue,
  type Code,
  nodesIn,
  ofFirst,
  onlyNode,
  type Scope,
} from './code.js';
import { quote } from './unit.js';

export function compileCall(name: string, args: readonly Code[], scope: Scope): Code {
  const { unit } = scope;
  const argument = (index: number): Code => {
    const code = args[index] ?? (index === 0 ? onlyNode(scope.context) : undefined);
    if (!code) throw new Error(`${name}() lacks an argument`);
    return code;
  };
  const text = (index: number) => asString(unit, argument(index));
  const figure = (index: number) => asNumber(unit, argument(index));
  const texts = () => args.map((_, index) => text(index));
  const string = (js: string): Code => ({ type: 'string', js });
  const number = (js: string): Code => ({ type: 'number', js });
  const boolean = (js: string): Code => ({ type: 'boolean', js });

  switch (name) {
    case 'position':
      return number(scope.position);
    case 'last':
      return number(scope.size);
    case 'current':
      return onlyNode(scope.current);
    case 'count': {
      const nodes = asNodes(unit, argument(0));
      if (nodes.optionalValue) return number(`(${nodes.optionalValue} === undefined ? 0 : 1)`);
      if (nodes.list || !nodes.isOrdered) return number(`${asValue(unit, nodes)}.length`);
      return number(unit.hoist(() => `let count = 0; ${nodes.loop(() => 'count++;')} return count;`));
    }
    case 'name':
    case 'local-name':
      return string(ofFirst(unit, asNodes(unit, argument(0)), (node) => node.name));
    case 'generate-id':
      return string(
        ofFirst(unit, asNodes(unit, argument(0)), ({ node }) => `('id' + ${node}.order + '-' + rankOf(${node}))`),
      );
    case 'key':
      return nodesIn(unit, `${unit.link(scope.linker.host)}.key(${text(0)}, ${asValue(unit, argument(1))})`);
    case 'string':
      return string(text(0));
    case 'concat':
      return string(`(${texts().join(' + ')})`);
    case 'contains':
      return boolean(`${text(0)}.includes(${text(1)})`);
    case 'starts-with':
      return boolean(`${text(0)}.startsWith(${text(1)})`);
    case 'substring-before':
      return string(`substringBefore(${text(0)}, ${text(1)})`);
    case 'substring-after':
      return string(`substringAfter(${text(0)}, ${text(1)})`);
    case 'substring':
      return string(`substring(${text(0)}, ${figure(1)}, ${args[2] ? figure(2) : 'undefined'})`);
    case 'string-length':
      return number(`stringLength(${text(0)})`);
    case 'normalize-space':
      return string(`normalizeSpace(${text(0)})`);
    case 'translate':
      return string(`translate(${text(0)}, ${text(1)}, ${text(2)})`);
    case 'true':
    case 'false':
      return boolean(name);
    case 'boolean':
      return boolean(asBoolean(unit, argument(0)));
    case 'not':
      return boolean(`(!${asBoolean(unit, argument(0))})`);
    case 'number':
      return number(figure(0));
    case 'floor':
    case 'round':
      return number(`Math.${name}(${figure(0)})`);
    case 'ceiling':
      return number(`Math.ceil(${figure(0)})`);
  }
  if (!name.includes(':')) throw new Error(`${name}() is not supported`);
  return string(`${unit.link(scope.linker.host)}.call(${name.split(':', 2).map(quote).join()}, [${texts().join()}])`);
}
