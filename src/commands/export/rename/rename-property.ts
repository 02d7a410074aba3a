// Renames a property where it is declared, and in the code of the classes that have it.
import type { Holder } from '../../../syntax/php/layout.js';
import { shortName } from '../../../syntax/php/scope.js';
import { type Edit, replacement } from '../../../syntax/text-edits.js';
import { groupBy } from '../../../tree/group-by.js';
import { basesOf, type CodeBase, type Declaration } from './code-base.js';
import { anonymousClassesIn, mentionsInMarks } from './stale-mentions.js';
import { isWithin, type Token, tokensOf } from './tokens.js';

export interface PropertyRename {
  className: string;
  from: string;
  to: string;
  /** The other entities that map a property `from` of their own, and go on doing so. */
  keepers: ReadonlySet<string>;
}

const propertyIn = ({ node }: Declaration, name: string): Holder | undefined =>
  node.members.find((member) => member.name === 'property' && member.attributes.name === name);

export async function renameProperty(code: CodeBase, rename: PropertyRename): Promise<void> {
  const { className, from, to, keepers } = rename;
  const entity = await code.find(className);
  const lineage = entity ? await code.partsOf(entity, true) : [];
  const holder = lineage.findLast((one) => propertyIn(one, from));
  const property = holder && propertyIn(holder, from);
  // If the new name is declared, the property was renamed already, or the mapping is meant to move to it.
  if (!entity || lineage.some((one) => propertyIn(one, to))) return;
  // A name without a namespace is one of PHP's own classes.
  const outsider = lineage
    .flatMap(({ node }) => basesOf(node, true))
    .find((name) => name.includes('\\') && !lineage.some((one) => one.name === name));
  if (outsider && property?.attributes.visibility !== 'private') {
    code.report(entity.source, entity.node.head, {
      severity: property ? 'warning' : 'error',
      code: property ? 'STALE_REFERENCE' : 'CANNOT_RENAME',
      message: `$${from} ${property ? 'may also be used by' : 'seems to come from'} ${outsider}, which is outside the application and is not changed.`,
    });
  }
  if (!holder || !property) return;

  const users = await code.usersOf(holder, property.attributes.visibility !== 'private');
  const parts = (await Promise.all(users.map((user) => code.partsOf(user, false)))).flat();
  const classes = [...new Map(parts.map((one) => [one.name, one])).values()];
  const obstacle = classes.find((one) => keepers.has(one.name) || propertyIn(one, to));
  if (obstacle) {
    const [reason, hint] = keepers.has(obstacle.name)
      ? [`${obstacle.name} maps it too`, 'Rename it in that entity as well, or move the property into the class.']
      : [`${obstacle.name} has a property $${to}`, 'Choose another name.'];
    const message = `$${from} of ${holder.name} cannot become $${to}, because ${reason}.`;
    return code.report(holder.source, property.head, { severity: 'error', code: 'CANNOT_RENAME', message, hint });
  }

  for (const [source, group] of groupBy(classes, (one) => one.source)) {
    const tokens = tokensOf(source);
    code.edit(
      source,
      group.flatMap((one) =>
        editsIn(
          code,
          one,
          tokens.filter((token) => isWithin(token, one.node.body)),
          rename,
        ),
      ),
    );
  }
  const isOpen = property.attributes.visibility === 'public' || property.attributes.promoted === 'true';
  code.report(holder.source, property.head, {
    severity: isOpen ? 'warning' : 'notice',
    code: 'RENAMED_CODE',
    entity: className,
    message: `$${from} of ${holder.name} becomes $${to}. Its methods keep their names.`,
    hint: `Look for ${from} in queries, forms and templates${isOpen ? ', and in code outside the class' : ''}.`,
  });
}

function editsIn(code: CodeBase, declaration: Declaration, tokens: Token[], { from, to }: PropertyRename): Edit[] {
  const { node, source, name } = declaration;
  const methods = node.members.filter((member) => member.name === 'method');
  const isPromoted = propertyIn(declaration, from)?.attributes.promoted === 'true';
  const constructor = methods.find(({ attributes }) => isPromoted && attributes.name?.toLowerCase() === '__construct');
  const anonymous = anonymousClassesIn(tokens);
  const warn = (offset: number): void => {
    const message = `This may mean the property that becomes $${to}, and is left as it is.`;
    code.report(source, offset, { severity: 'warning', code: 'STALE_REFERENCE', message });
  };
  mentionsInMarks(declaration, from).forEach(warn);
  return tokens.flatMap((token, index): Edit[] => {
    const isForeign = anonymous.some((body) => isWithin(token, body));
    const method = methods.find((one) => isWithin(token, one) || (one.doc && isWithin(token, one.doc)));
    const isDeclaring = !isForeign && (!method || method === constructor);
    if (token.kind === 'T_DOC_COMMENT' && isDeclaring)
      return [
        replacement(
          token,
          token.text.replace(new RegExp(`\\$${from}(?![\\w\\u0080-\\uffff])`, 'g'), () => `$${to}`),
        ),
      ];
    if (token.text === `$${to}` && method && isDeclaring) {
      const message = `The constructor has a variable $${to}, so its parameter $${from} cannot get that name.`;
      code.report(source, token.start, { severity: 'error', code: 'CANNOT_RENAME', message });
    }
    if (token.text === `$${from}`)
      return isDeclaring && !isInHook(declaration, token) ? [replacement(token, `$${to}`)] : [];
    if (token.kind === 'T_STRING_VARNAME' && token.text === from && isDeclaring) return [replacement(token, to)];
    const [receiver, arrow, next] = [tokens[index - 2], tokens[index - 1], tokens[index + 1]];
    const isAccess = token.text === from && arrow?.kind.endsWith('OBJECT_OPERATOR') && next?.text !== '(';
    const around = method ? source.text.slice(method.start, method.end) : '';
    if (isAccess && !isForeign && isOwnObject(receiver, tokens[index - 3], around, name))
      return [replacement(token, to)];
    const isNamed = token.kind === 'T_CONSTANT_ENCAPSED_STRING' && token.text.slice(1, -1) === from;
    const isArgument = isPromoted && token.text === from && next?.text === ':' && /^[(,]$/.test(arrow?.text ?? '');
    if (isAccess || ((isNamed || isArgument) && method?.body && isWithin(token, method.body))) warn(token.start);
    return [];
  });
}

/** Inside the hooks of a property, a variable of the same name is a local one. */
function isInHook({ node, source }: Declaration, token: Token): boolean {
  return node.members.some(
    (member) =>
      member.attributes.hooks && isWithin(token, member) && source.text.slice(member.head, token.start).includes('{'),
  );
}

/** `$this`, or a variable that the method declares or makes as an object of its own class. */
function isOwnObject(
  receiver: Token | undefined,
  before: Token | undefined,
  method: string,
  className: string,
): boolean {
  if (receiver?.kind !== 'T_VARIABLE' || /OPERATOR|DOUBLE_COLON/.test(before?.kind ?? '')) return false;
  const [own, variable] = [`(?:self|static|${shortName(className)})`, `\\${receiver.text}\\b`];
  const shows = new RegExp(
    `\\b${own}\\s+${variable}|${variable}\\s*(?:=\\s*(?:new\\s+${own}\\b|clone\\s+\\$this\\s*;)|instanceof\\s+${own}\\b)`,
  );
  return receiver.text === '$this' || shows.test(method);
}
