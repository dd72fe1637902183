// A stored format: later releases read what this one wrote. docs/scroll-and-focus.md describes it.
import type { Location } from 'history';
import { createPath } from '../../routes/createPath.js';

const STORAGE_KEY = 'redux-named-routes/scroll';
const VERSION = 1;
const MAX_POSITIONS = 100;
const MAX_ID_LENGTH = 64;

export type Position = [x: number, y: number];
type Row = [id: string, ...Position];

export interface SavedPositions {
  get(location: Location): Position | undefined;
  set(location: Location, position: Position): void;
}

/** Entries that the browser made share the key `default`, so a digest of the path is added. */
function toId(location: Location): string {
  if (location.key !== 'default') return location.key.slice(0, MAX_ID_LENGTH);
  let digest = 0;
  // Paths are encoded, so each character is one byte.
  for (const character of createPath(location))
    digest = (digest * 31 + character.charCodeAt(0)) >>> 0;
  return `default:${digest.toString(36)}`;
}

function isRow(row: unknown): row is Row {
  if (!Array.isArray(row) || row.length !== 3) return false;
  const [id, x, y] = row as unknown[];
  return typeof id === 'string' && id.length <= MAX_ID_LENGTH && [x, y].every(Number.isFinite);
}

function readRows(key: string): Row[] | undefined {
  try {
    const { version, positions } = JSON.parse(sessionStorage.getItem(key)!);
    return version === VERSION ? positions.filter(isRow) : undefined;
  } catch {
    return undefined;
  }
}

/** One area's positions by history entry, in `sessionStorage` or, failing that, in memory. */
export function createSavedPositions(getAreaName: () => string): SavedPositions {
  let rows: Row[] = [];
  let isStorageBehind = false;
  const getKey = (): string => (getAreaName() ? `${STORAGE_KEY}:${getAreaName()}` : STORAGE_KEY);
  // Read each time: another document of this tab may have written while this one was cached.
  const read = (): Row[] => (isStorageBehind ? rows : (readRows(getKey()) ?? rows));

  return {
    get(location) {
      const id = toId(location);
      const row = read().find(([other]) => other === id);
      return row && [row[1], row[2]];
    },
    set(location, [x, y]) {
      const row: Row = [toId(location), Math.round(x), Math.round(y)];
      rows = [...read().filter(([id]) => id !== row[0]), row].slice(-MAX_POSITIONS);
      try {
        sessionStorage.setItem(getKey(), JSON.stringify({ version: VERSION, positions: rows }));
        isStorageBehind = false;
      } catch {
        isStorageBehind = true;
      }
    },
  };
}
