// Mends what ORM 3 and DBAL 4 reject or read differently, where the schema and the behaviour can stay the same.
// The rules of `validate` find what is left afterwards.
import type { ScriptContext, Upgrade } from 'ormshift/kit';
import { nameArguments } from './argument-names.js';
import { pinColumnSizes } from './column-sizes.js';
import { keepCompositeUnique } from './composite-unique.js';
import { pinSequences } from './generated-ids.js';
import { dropIdleSettings } from './idle-settings.js';
import { Mending } from './mending.js';
import { dropMergeCascades } from './merge-cascades.js';
import { pinNamesWithDigits } from './names-with-digits.js';
import { keepOwningSides } from './owning-sides.js';
import { dropRedeclarations } from './redeclared-members.js';
import { pinSuperclassNames } from './superclass-names.js';
import { spellForXsd } from './xsd-spelling.js';

const MENDS = [
  dropRedeclarations,
  dropIdleSettings,
  dropMergeCascades,
  keepOwningSides,
  pinColumnSizes,
  pinSequences,
  pinSuperclassNames,
  pinNamesWithDigits,
  keepCompositeUnique,
];

export async function mendMappings(context: ScriptContext, upgrade: Upgrade): Promise<void> {
  await nameArguments(context, upgrade);
  spellForXsd(context, upgrade);
  await upgrade.editMappings(async (model) => {
    const mending = new Mending(context, upgrade, model);
    for (const mend of MENDS) await mend(mending);
  });
}
