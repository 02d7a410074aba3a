/** The formats whose mappings do not stand on the members of their classes. */
export const FILE_FORMAT = /^doctrine-(yaml|xml|php)$/;
