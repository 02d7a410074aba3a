// The step `aliases`: `ShopBundle:Order` becomes a class name wherever it is certain that Doctrine gets it.
import { type CodeReplacement, PhpTokens, replaceCode, type ScriptContext, type Upgrade } from 'ormshift/kit';
import { ApplicationCode, located, type Spot } from '../code/application-code.js';
import { Receivers } from '../code/receivers.js';
import { AliasNames } from './alias-names.js';
import { type AliasFinding, unsure } from './findings.js';
import { aliasesInOtherFile } from './in-other-files.js';
import { aliasesInPhp } from './in-php.js';
import { removeRegistrations } from './remove-registrations.js';

/** Any word before a single colon, which is then looked up. A colon in a call of getRepository() needs no known word. */
const PREFIX = /\b([A-Za-z_]\w*):(?=[\w'"{$%])/g;
const FOREIGN_ALIAS = /[A-Z]\w*:[A-Z]\w*[\\'" ]|getRepository\s*\([^;:]*:(?!:)/;

export async function replaceAliases(context: ScriptContext, upgrade: Upgrade): Promise<void> {
  const application = new ApplicationCode(context);
  const names = await AliasNames.load(context, upgrade, application);
  const receivers = new Receivers(application);
  let isAnyLeft = false;
  for (const file of context.scannedFiles(['php', 'xml', 'yml', 'yaml', 'twig'])) {
    const [text, isPhp] = [application.textOf(file), /\.php$/i.test(file)];
    if (!FOREIGN_ALIAS.test(text) && ![...text.matchAll(PREFIX)].some(([, prefix = '']) => names.isPrefix(prefix)))
      continue;
    const findings = isPhp
      ? aliasesInPhp({ code: new PhpTokens(text), names, receivers })
      : aliasesInOtherFile(file, text, names);
    const { spots, replacements } = sorted(findings);
    const result = replacements.length === 0 ? text : (isPhp ? replaceCode : replaceText)(text, replacements);
    // A file that does not parse cannot be checked after a change.
    if (result === undefined)
      spots.push(
        ...replacements.map((it) => unsure(it.start, text.slice(it.start, it.end).replace(/['"]/g, ''), nameIn(it))),
      );
    for (const item of located(file, text, spots)) upgrade.todo(item);
    if (result !== undefined && result !== text) context.write(file, result);
    isAnyLeft ||= spots.length > 0;
  }
  if (!isAnyLeft) removeRegistrations(context);
}

function sorted(findings: Iterable<AliasFinding>): { spots: Spot[]; replacements: CodeReplacement[] } {
  const all = [...findings];
  return { spots: all.filter((it) => 'rule' in it), replacements: all.filter((it) => 'start' in it) };
}

const nameIn = (it: CodeReplacement): string => ('text' in it ? it.text : it.className);

const replaceText = (text: string, replacements: readonly CodeReplacement[]): string =>
  replacements.reduceRight((result, it) => result.slice(0, it.start) + nameIn(it) + result.slice(it.end), text);
