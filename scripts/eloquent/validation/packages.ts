// The tables and columns that popular packages add with migrations which they run from vendor/.
import { applicationText, type ScriptContext } from 'ormshift/kit';

/** By package, its tables. A name with a dot is a column that it adds to a table of the application. */
const ADDITIONS: Record<string, RegExp> = {
  'laravel/cashier':
    /^subscription(s|_items)$|^users\.(stripe_id|pm_type|pm_last_four|card_brand|card_last_four|trial_ends_at)$/,
  'laravel/cashier-paddle': /^(customers|subscriptions|receipts)$/,
  'laravel/fortify': /^users\.two_factor_(secret|recovery_codes|confirmed_at)$/,
  'laravel/nova': /^(action_events|nova_\w+)$/,
  'laravel/passport': /^oauth_\w+$/,
  'laravel/sanctum': /^personal_access_tokens$/,
  'laravel/telescope': /^telescope_\w+$/,
  'plank/laravel-mediable': /^(media|mediables)$/,
  'venturecraft/revisionable': /^revisions$/,
};

/** @param name Such as `oauth_clients` or `users.stripe_id`. */
export function comesFromPackage(context: ScriptContext, name: string): boolean {
  return Object.entries(ADDITIONS).some(
    ([owner, names]) =>
      names.test(name) &&
      ['composer.json', 'composer.lock'].some((file) =>
        applicationText(context, file).replaceAll('\\/', '/').includes(`"${owner}"`),
      ),
  );
}
