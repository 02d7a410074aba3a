// The step `checklist`: lists the code that ORM 3, DBAL or Persistence would break. It changes nothing.
import { applicationText, isAtLeast, PhpTokens, type ScriptContext, type Upgrade } from 'ormshift/kit';
import { ApplicationCode, located, type Spot } from '../code/application-code.js';
import { Receivers } from '../code/receivers.js';
import { findReaders, findWriters, MAY_READ } from './find-annotation-uses.js';
import { findCalls, MAY_CALL } from './find-calls.js';
import { findMappingArrays, MAY_USE_MAPPING } from './find-mapping-arrays.js';
import { findNames } from './find-names.js';
import { findOldDrivers, MAY_MAKE_DRIVER } from './find-old-drivers.js';
import { findPartial, PARTIAL } from './find-partial.js';
import { findProperties, findSignatures, MAY_EXTEND } from './find-subclass-faults.js';

const PROXY = /^namespace [\w\\]+\\__CG__\b(?=[^]*\\Doctrine\\ORM\\Proxy\\Proxy\b)/m;
/** Laravel's stubs for editors repeat every method of the entity manager, and never run. */
const EDITOR_STUBS = /(^|[\\/])_ide_helper\w*\.php$/;
const TEMPLATES = ['twig', 'tpl', 'stub', 'skeleton', 'template', 'mustache', 'phtml'];

export function listWhatIsLeft(context: ScriptContext, upgrade: Upgrade): void {
  const application = new ApplicationCode(context);
  const receivers = new Receivers(application);
  const moot = mootRules(context, upgrade);
  for (const file of context.scannedFiles(['php', ...TEMPLATES])) {
    if (EDITOR_STUBS.test(file)) continue;
    const text = application.textOf(file);
    const inCode = /\.(php|phtml)$/i.test(file) ? findInCode(text, application, receivers) : [];
    for (const item of located(file, text, [...inCode, ...findWriters(file, text)]))
      if (!moot.includes(item.rule)) upgrade.todo(item);
  }
}

/** The rules whose remedy the application's packages have already. */
function mootRules(context: ScriptContext, upgrade: Upgrade): string[] {
  const manifest = applicationText(context, 'composer.json');
  return [
    ...(isAtLeast(upgrade.installed('doctrine/orm'), 3, 3) ? ['partial-dql'] : []),
    ...(/"doctrine\\?\/common"/.test(manifest) ? ['doctrine-common'] : []),
  ];
}

/** Most files have none of the words that a rule needs, and are never split into tokens. */
function* findInCode(text: string, application: ApplicationCode, receivers: Receivers): Generator<Spot> {
  const proxy = PROXY.exec(text);
  if (proxy) {
    const message = 'This is a proxy class that ORM 2 has generated, and that ORM 3 cannot load.';
    yield {
      offset: proxy.index,
      rule: 'generated-proxy',
      message,
      remedy: 'Delete it, and run orm:generate-proxies on ORM 3.',
    };
    return;
  }
  let tokens: PhpTokens | undefined;
  const code = (): PhpTokens => (tokens ??= new PhpTokens(text));
  if (MAY_CALL.test(text)) yield* findCalls(code(), receivers);
  if (/Doctrine\\(?!ORM\\Mapping as|Common\\Collections)/.test(text)) yield* findNames(code());
  if (MAY_EXTEND.test(text)) yield* [...findSignatures(code(), receivers), ...findProperties(code(), receivers)];
  if (MAY_USE_MAPPING.test(text)) yield* findMappingArrays(code(), receivers);
  if (PARTIAL.test(text)) yield* findPartial(code());
  if (MAY_MAKE_DRIVER.test(text)) yield* findOldDrivers(code(), application);
  if (MAY_READ.test(text)) yield* findReaders(code());
}
