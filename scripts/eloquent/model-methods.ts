import { setOf } from 'ormshift/kit';

/** The methods of Eloquent's Model that a relation is likely to be named like, in lower case. */
export const MODEL_METHODS =
  setOf(`all append boot booted booting casts created creating decrement delete deleted deleting destroy
  except fill fillable fresh guard increment is load observe on only push query refresh reguard replicate replicating
  restore restored restoring retrieved save saved saving through touch touches trashed unguard unguarded update updated updating with`);
