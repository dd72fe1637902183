import type { Segment } from '../../routes/pattern.js';
import { ROUTE_MEMBERS } from '../registry/routeMembers.js';
import { camelCase } from './camelCase.js';

/** What a path asks of its keys. */
export interface Convention {
  /** One key for each static segment. */
  spelled: string[];
  allowsNameBefore: boolean;
  allowsNameAfter: boolean;
  allowsAnyKeys: boolean;
  endsInParam: boolean;
  paramNames: string[];
}

/** `index` and `show` tell apart routes whose static segments are the same. */
export function addsNoSegment(key: string | undefined): boolean {
  return key === 'index' || key === 'show';
}

export function conventionFor(segments: Segment[]): Convention {
  const kinds = segments.map(({ param }) => (param === '*' ? 'splat' : param ? 'param' : 'static'));
  const endsInParam = kinds.at(-1) === 'param';
  return {
    spelled: segments.map(({ param, text }) => (param ? '' : camelCase(text))).filter(Boolean),
    allowsNameBefore: kinds[0] === 'param',
    allowsNameAfter: kinds.at(-1) === 'splat' || (endsInParam && kinds.at(-2) === 'param'),
    allowsAnyKeys: kinds.every((kind) => kind === 'splat'),
    endsInParam,
    paramNames: segments.flatMap(({ param }) => (param && param !== '*' ? camelCase(param) : [])),
  };
}

export function keysFit(keys: string[], convention: Convention): boolean {
  const { spelled, allowsNameBefore, allowsNameAfter, allowsAnyKeys } = convention;
  // `null` is the place of a free name, which may be left empty.
  const places = [
    ...(allowsNameBefore ? [null] : []),
    ...spelled,
    ...(allowsNameAfter ? [null] : []),
  ];
  return allowsAnyKeys || fillsPlaces(keys, places);
}

function fillsPlaces(keys: string[], places: (string | null)[]): boolean {
  const [key, ...laterKeys] = keys;
  const [place, ...laterPlaces] = places;
  if (key === undefined) return places.every((unfilled) => unfilled === null);
  if (addsNoSegment(key) && fillsPlaces(laterKeys, places)) return true;
  if (place === undefined) return false;
  if (place === null) return fillsPlaces(laterKeys, laterPlaces) || fillsPlaces(keys, laterPlaces);
  // No route can be called `base`, so the segment `/base` has to take another key.
  return (key === place || ROUTE_MEMBERS.includes(place)) && fillsPlaces(laterKeys, laterPlaces);
}

/** Keys that fit, keeping the free names and the final `index` or `show` of those that don't. */
export function expectedKeys(keys: string[], convention: Convention): string[] {
  const { spelled, allowsNameBefore, allowsNameAfter, endsInParam } = convention;
  const names = keys.filter((key) => !addsNoSegment(key));
  const spare = names.length - spelled.length;
  const isFree = (name: string) => !spelled.includes(name);
  const before = allowsNameBefore && spare > 0 ? names.slice(0, 1).filter(isFree) : [];
  const after = allowsNameAfter && spare > before.length ? names.slice(-1).filter(isFree) : [];

  const expected = [
    ...before,
    ...spelled.map((key) => (ROUTE_MEMBERS.includes(key) ? `${key}Page` : key)),
    ...after,
  ];
  const ending = keys.slice(-1).filter(addsNoSegment);
  if (ending.length > 0) return [...expected, ...ending];
  if (endsInParam && after.length === 0) return [...expected, 'show'];
  // With a key too many, the route sits in a group and needs some key there.
  const needsKey = spare > before.length + after.length && names.at(-1) !== expected.at(-1);
  return needsKey || expected.length === 0 ? [...expected, 'index'] : expected;
}
