// Turns on the stricter types of script-api.ts and of diagnostic codes. The package does not ship this file, so users'
// scripts do not get them.
interface OrmshiftTypeChecks {
  names: true;
}
