// What a migration asks of a model: the names of its table and of its key.
import { php, shortName } from 'ormshift/kit';
import { naming } from '../../conventions.js';
import { snake } from '../../inflector.js';
import type { Invocation } from './objects.js';

const usesTrait = ({ lineage }: php.Instance, trait: RegExp): boolean =>
  lineage?.missing.some(({ name }) => name.startsWith('Illuminate\\') && trait.test(name)) ?? false;

export const hasUlids = (model: php.Instance): boolean => usesTrait(model, /\\HasUlids$/);

/** With `uniqueIds()`, a model can have its UUID in another column, and keep a number as its key. */
async function generatesKey(call: php.Call, model: php.Instance): Promise<boolean> {
  if (!usesTrait(model, /\\Has(Ulids|(Version\d)?Uuids)$/)) return false;
  const ask = (name: string): Promise<php.Value> => php.callMethod({ ...call, name, given: [] }, php.objectOf(model));
  const columns = model.lineage?.methods.has('uniqueids') ? php.stringsOf(await ask('uniqueIds')) : undefined;
  return columns?.includes(php.textOf(await ask('getKeyName'))) ?? true;
}

export async function callModel(call: Invocation, model: php.Instance): Promise<php.Value | undefined> {
  const className = model.lineage?.declared.name;
  if (className === undefined) return undefined;
  const property = async (name: string, fallback: string | boolean | null): Promise<php.Value> => {
    const value = await php.propertyOf(call.frame, model, name);
    return php.isSet(value) ? value : php.literal(fallback);
  };
  switch (call.method) {
    case 'gettable':
      return property('table', naming.table(className));
    case 'getkeyname':
      return property('primaryKey', 'id');
    case 'getkeytype':
      return (await generatesKey(call, model)) ? php.literal('string') : property('keyType', 'int');
    case 'getincrementing':
      return (await generatesKey(call, model)) ? php.literal(false) : property('incrementing', true);
    // A migration has the second of these.
    case 'getconnectionname':
    case 'getconnection':
      return property('connection', null);
    case 'getforeignkey': {
      const key = php.stringOf(await php.callMethod({ ...call, name: 'getKeyName' }, php.objectOf(model)));
      return key === undefined ? undefined : php.literal(`${snake(shortName(className))}_${key}`);
    }
  }
  return undefined;
}
