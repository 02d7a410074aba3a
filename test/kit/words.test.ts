import { expect, it } from 'vitest';
import { plural, singular } from '../../src/kit/words.js';

it.each([
  ['analysis', 'analyses'],
  ['orderStatus', 'orderStatuses'],
  ['salesPerson', 'salesPeople'],
  ['latestNews', 'latestNews'],
  ['userData', 'userData'],
  ['sessionCookie', 'sessionCookies'],
  ['productID', 'productIDs'],
])('inflects %s and %s', (one, many) => {
  expect([singular(many), plural(one)]).toEqual([one, many]);
});
