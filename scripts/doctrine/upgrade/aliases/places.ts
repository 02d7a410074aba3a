// Tells from the code around a string whether Doctrine takes it as the name of a class.
import type { PhpTokens } from 'ormshift/kit';
import type { Role } from '../code/doctrine-objects.js';
import { declares, type Receivers } from '../code/receivers.js';

/** By the position of the argument. */
const DOCTRINES_METHODS = [
  /^(getRepository|get(Partial)?Reference|getClassMetadata|(get|has)MetadataFor|isTransient|get(Entity)?ManagerForClass|getEntityPersister|add(Joined)?EntityResult|add(Root|Joined)EntityFromClassMetadata)$/i,
  /^(isInstanceOf|(create|add)(Owning|Inverse)?(One|Many)To(One|Many)|addDiscriminatorMapClass)$/i,
];
/** Other objects have methods of these names too. */
const COMMON_METHODS = /^(find|clear|from|(inner|left)?join|update|delete)$/i;
const TAKERS: (Role | undefined)[] = ['manager', 'builder', 'unitOfWork'];
const FORM_METHODS = /^(add|create(Named)?(Form|Builder)?|setDefaults?)$/i;
const MAPPING_KEYS = /^(targetEntity|repositoryClass|entityClass|target_entity|target_class)$/;
const MAPPING_CLASS = /^Doctrine\\ORM\\Mapping\\/;

/** The call or attribute that a token is an argument of, or in an array in an argument of. */
export function callAround(
  code: PhpTokens,
  index: number,
): { name: string; at: number; position: number; isDirect: boolean } {
  let open = code.all[index]?.parent ?? -1;
  while (code.word(open) === '[' || (code.word(open) === '(' && code.word(open - 1) === 'array'))
    open = code.all[open]?.parent ?? -1;
  const name = code.word(open) === '(' ? (code.all[open - 1]?.text ?? '') : '';
  const position = name ? code.items(open).findIndex(([, last]) => index <= last) : -1;
  return { name, at: open - 1, position, isDirect: open === code.all[index]?.parent };
}

/** Whether the argument or array item that holds a token names an entity. */
export function takesClass(code: PhpTokens, index: number, receivers: Receivers): boolean {
  const { name, at, position, isDirect } = callAround(code, index);
  const key = code.word(index - 1) === '=>' ? code.quoted(index - 2) : undefined;
  const isAttribute = code.word(code.all[at]?.parent ?? -1) === '#[';
  if (isAttribute && MAPPING_CLASS.test(code.className(at))) {
    const label = code.word(index - 1) === ':' ? code.word(index - 2) : '';
    return /(^|\\)DiscriminatorMap$/.test(name) || /^(targetentity|repositoryclass|class)$/.test(label);
  }
  if (MAPPING_KEYS.test(key ?? '') || (isAttribute && MAPPING_KEYS.test(code.all[index - 2]?.text ?? ''))) return true;
  if (code.word(at - 1) !== '->' && code.word(at - 1) !== '::') return false;
  if (FORM_METHODS.test(name))
    return key === 'class' || (isDirect && position === 1 && code.quoted(at + 2) === 'class');
  if (!isDirect) return /^setDiscriminatorMap$/i.test(name);
  if (DOCTRINES_METHODS[position]?.test(name)) return !isOwn(code, at, receivers);
  if (position !== 0 || !COMMON_METHODS.test(name)) return false;
  const owner = receivers.ownerOf(code, at);
  return owner ? TAKERS.includes(owner.role) : code.items(at + 1).length > 1;
}

/** `getReference()` of a fixture, for example, takes a name that only looks like an alias. */
function isOwn(code: PhpTokens, method: number, receivers: Receivers): boolean {
  const owner = receivers.ownerOf(code, method);
  if (owner?.role) return false;
  if (code.word(method) === 'getreference')
    return code.word(method - 2) === '$this' || code.items(method + 1).length < 2;
  return declares(owner, code.word(method)) && code.word(method) !== 'getrepository';
}

const QUERY_METHODS = /^(createQuery|setDQL|(add|and|or)?(select|where|having)|(not)?in|exists|all|any|some)$/i;
const KEYWORD = /\b(from|join|update|delete|new|instance\s+of)[\s(]+$/i;
const NEXT_IN_LIST =
  /\b(from\s+[\w\\:]+\s+(?:as\s+)?\w+\s*(?:,\s*[\w\\:]+\s+(?:as\s+)?\w+\s*)*|instance\s+of\s*\([\w\\:,\s]+),\s*$/i;

/** Whether DQL has a class name after `before`, which is the text so far of the string at `index`. */
export function isClassInDql(code: PhpTokens, index: number, before: string): boolean {
  const text = before.replace(/\\[nrt]/g, ' ');
  const keyword = (KEYWORD.exec(text) ?? NEXT_IN_LIST.exec(text))?.[1];
  const isInLiteral = text.split("'").length % 2 === 0;
  if (!keyword || isInLiteral) return false;
  // A sentence can have "from" too.
  const isQuery =
    /^[\s(]*(select\s|update\s+$|delete\s+(from\s+)?$)/i.test(text) || QUERY_METHODS.test(callAround(code, index).name);
  return isQuery || /^[A-Z]{3}/.test(keyword);
}
