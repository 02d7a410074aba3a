// Laravel gives the facades of laravel-doctrine global names, through which code calls the entity manager statically.
import { applicationText, type ScriptContext } from 'ormshift/kit';

const NAMESPACE = 'LaravelDoctrine\\ORM\\Facades\\';
const DISCOVERED = ['EntityManager', 'Registry'];
const ALIAS = /['"](\w+)['"]\s*=>\s*['"]?\\*LaravelDoctrine\\+ORM\\+Facades\\+(\w+)/g;

/** The class of each facade, by its global name. */
export function facadesOf(context: ScriptContext): Map<string, string> {
  const isInstalled = applicationText(context, 'composer.json').includes('laravel-doctrine');
  const facades = new Map(isInstalled ? DISCOVERED.map((name) => [name, NAMESPACE + name]) : []);
  for (const [, alias = '', name = ''] of applicationText(context, 'config/app.php').matchAll(ALIAS))
    facades.set(alias, NAMESPACE + name);
  return facades;
}
