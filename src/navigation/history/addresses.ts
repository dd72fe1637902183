import type { Location } from 'history';
import { createPath } from '../../routes/createPath.js';
import { getMask } from '../../state/mask.js';
import { createBasename } from './basename.js';
import type { AddressOptions, Destination } from './types.js';

/** Translates between the app's pages and a history's URLs, by the basename and by masks. */
export interface Addresses {
  add(path: string): string;
  /** The URL that the history has, or is to have, for this page. */
  toUrl(page: Destination): string;
  read(address: Location): Destination;
  /** From now on, this entry of the history stands for the masked page. */
  remember(address: Location, masked: Location): void;
}

/** A script that edits an entry's URL may keep its key, and the mask must end there. */
const identify = (address: Location): string => address.key + createPath(address);

export function createAddresses({ basename, rewrite }: AddressOptions): Addresses {
  const { add, strip } = createBasename(basename, rewrite);
  /** In memory and not in the entry, so that a reload opens the mask's own page. */
  const masked = new Map<string, Location>();
  return {
    add,
    toUrl({ location, isOutside }) {
      const path = getMask(location) ?? createPath(location);
      return isOutside ? path : add(path);
    },
    read(address) {
      const location = masked.get(identify(address));
      return location ? { location: { ...location, key: address.key } } : strip(address);
    },
    remember: (address, location) => masked.set(identify(address), location),
  };
}
