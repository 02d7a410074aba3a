import { setOf } from 'ormshift/kit';

/** The methods of Eloquent's Model that a relation is likely to be named like, in lower case. */
export const MODEL_METHODS =
  setOf(`all append boot booted booting casts created creating decrement delete deleted deleting destroy
  except fill fillable fresh guard increment is load observe on only push query refresh reguard replicate replicating
  restore restored restoring retrieved save saved saving through touch touches trashed unguard unguarded update updated updating with`);

/** The relations that the traits of common packages give a model, in lower case. */
const TRAIT_RELATIONS = new Map(
  Object.entries({
    'Illuminate\\Notifications\\Notifiable': 'notifications readnotifications unreadnotifications',
    'Illuminate\\Notifications\\HasDatabaseNotifications': 'notifications readnotifications unreadnotifications',
    'Laravel\\Cashier\\Billable': 'subscription subscriptions invoices',
    'Laravel\\Jetstream\\HasTeams': 'currentteam ownedteams teams',
    'Laravel\\Passport\\HasApiTokens': 'clients token tokens',
    'Laravel\\Sanctum\\HasApiTokens': 'tokens',
    'Spatie\\MediaLibrary\\InteractsWithMedia': 'media',
    'Spatie\\Permission\\Traits\\HasRoles': 'permissions roles',
    'Spatie\\Tags\\HasTags': 'tags',
  }),
);

export const traitHasMethod = (trait: string, method: string): boolean =>
  TRAIT_RELATIONS.get(trait)?.split(' ').includes(method.toLowerCase()) ?? false;
