// What is known of the parents and traits of popular packages, for when vendor/ is missing.

/**
 * The properties that are `protected`, untyped and without a default in every release of these classes. That holds for
 * all of their properties, unless `except` or `only` narrows the list.
 */
const PLAIN_RELATIVES: { classes: RegExp; except?: string[]; only?: string[] }[] = [
  { classes: /^Gedmo\\\w+\\Traits\\(Timestampable|SoftDeleteable|IpTraceable)$/ },
  { classes: /^FOS\\UserBundle\\(Model|Entity|Document)\\(User|Group)$/ },
  {
    classes: /^FOS\\OAuthServerBundle\\(Model|Entity|Document)\\(AccessToken|RefreshToken|Token|AuthCode|Client)$/,
    except: ['redirectUris', 'allowedGrantTypes'],
  },
  // Release 5 gave the other properties types.
  { classes: /^Sonata\\UserBundle\\(Model\\User|(Entity|Document)\\BaseUser)$/, only: ['id'] },
];

/** Whether `protected $property;` is known to agree with whatever the parent or trait declares. */
export const allowsPlainProperty = (relative: string, property: string): boolean =>
  PLAIN_RELATIVES.some(
    ({ classes, except = [], only = [property] }) =>
      classes.test(relative) && only.includes(property) && !except.includes(property),
  );
