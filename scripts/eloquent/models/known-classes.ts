// The models of Laravel and of common packages that applications extend. They are known here, so that an application
// reads the same with and without vendor/.
export interface KnownModel {
  table?: string;
  isPivot?: true;
  isUnguarded?: true;
  hasStringKey?: true;
}

const PIVOT: KnownModel = { isPivot: true };

const KNOWN: Record<string, KnownModel> = {
  Eloquent: {},
  'Illuminate\\Database\\Eloquent\\Model': {},
  'Illuminate\\Foundation\\Auth\\User': {},
  'Illuminate\\Database\\Eloquent\\Relations\\Pivot': PIVOT,
  'Illuminate\\Database\\Eloquent\\Relations\\MorphPivot': PIVOT,
  'Illuminate\\Notifications\\DatabaseNotification': { table: 'notifications', isUnguarded: true, hasStringKey: true },
  'Laravel\\Cashier\\Subscription': { isUnguarded: true },
  'Laravel\\Cashier\\SubscriptionItem': { isUnguarded: true },
  'Laravel\\Jetstream\\Membership': { ...PIVOT, table: 'team_user' },
  'Laravel\\Jetstream\\Team': {},
  'Laravel\\Jetstream\\TeamInvitation': {},
  'Laravel\\Passport\\Client': { table: 'oauth_clients', isUnguarded: true },
  'Laravel\\Passport\\Token': { table: 'oauth_access_tokens', isUnguarded: true, hasStringKey: true },
  'Laravel\\Sanctum\\PersonalAccessToken': {},
  'Spatie\\Activitylog\\Models\\Activity': { table: 'activity_log', isUnguarded: true },
  'Spatie\\MediaLibrary\\MediaCollections\\Models\\Media': { table: 'media', isUnguarded: true },
  'Spatie\\Permission\\Models\\Permission': { table: 'permissions' },
  'Spatie\\Permission\\Models\\Role': { table: 'roles' },
};

const BY_NAME = new Map(Object.entries(KNOWN).map(([name, model]) => [name.toLowerCase(), model]));

export const knownModel = (className: string): KnownModel | undefined => BY_NAME.get(className.toLowerCase());

/** The attributes that the traits of packages let a model take without a column. `*` stands for any. */
const TRAIT_ATTRIBUTES = new Map([
  ['Spatie\\Tags\\HasTags', 'tags'],
  ['Spatie\\ModelStatus\\HasStatuses', 'status'],
  ['Kodeine\\Metable\\Metable', '*'],
  ['Plank\\Metable\\MetableAttributes', '*'],
  ['Sofa\\Eloquence\\Mappable', '*'],
  ['Sofa\\Eloquence\\Metable', '*'],
  ['Stancl\\VirtualColumn\\VirtualColumn', '*'],
  ['Stancl\\Tenancy\\Database\\Concerns\\HasDataColumn', '*'],
]);

export const attributesOfTrait = (name: string): string[] => TRAIT_ATTRIBUTES.get(name)?.split(' ') ?? [];

/** With this trait of tightenco/parental, a model has the table and the foreign key of its parent. */
export const HAS_PARENT = /^(Tightenco\\)?Parental\\HasParent(Model)?$/;

/** These keep their rows somewhere else than in a table. */
export const NO_TABLE = /^(Jenssegers\\Mongodb|MongoDB\\Laravel|Sushi|Orbit|LdapRecord)\\/;

export const isLaravels = (className: string): boolean => /^(Illuminate\\|Eloquent$)/.test(className);
