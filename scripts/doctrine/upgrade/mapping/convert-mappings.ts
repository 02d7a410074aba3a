import type { ScriptContext, Upgrade } from 'ormshift/kit';

export async function convertMappings(_context: ScriptContext, upgrade: Upgrade): Promise<void> {
  await upgrade.convert();
}
