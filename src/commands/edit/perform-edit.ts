import { addAssociationIn } from './add-association.js';
import { addEntityIn } from './add-entity.js';
import { addFieldIn } from './add-field.js';
import { addIndexIn } from './add-index.js';
import { addInheritanceIn } from './add-inheritance.js';
import { addManyToManyIn } from './add-many-to-many.js';
import { addModuleIn } from './add-module.js';
import type { Draft } from './draft.js';
import type { Edit, EditName, EditsByName } from './edits.js';
import { identifyNewParts } from './identify.js';
import { addNoteIn, addRegionIn, moveIn } from './regions-and-notes.js';
import { removeIn } from './remove.js';
import { renameIn } from './rename.js';
import { setIn } from './set.js';

const PERFORMERS: { [Name in EditName]: (draft: Draft, edit: EditsByName[Name]) => Promise<void> | void } = {
  'add-module': addModuleIn,
  'add-entity': addEntityIn,
  'add-field': addFieldIn,
  'add-association': addAssociationIn,
  'add-many-to-many': addManyToManyIn,
  'add-index': addIndexIn,
  'add-inheritance': addInheritanceIn,
  'add-region': addRegionIn,
  'add-note': addNoteIn,
  rename: renameIn,
  remove: removeIn,
  set: setIn,
  move: moveIn,
};

/** Does to `draft` what the command of the same name does. */
export async function performEdit<Name extends EditName>(draft: Draft, edit: Edit<Name>): Promise<void> {
  await PERFORMERS[edit.edit](draft, edit);
  identifyNewParts(draft.tree);
}
