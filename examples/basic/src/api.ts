// Stands in for a server, and is slow enough for the loading states to show.
import type { QueryOf } from 'redux-named-routes';
import type { routes } from './routes';
import { movedUsers, users, type User } from './users';

const PAGE_SIZE = 8;
const LATENCY_MS = 400;

const comparators = {
  number: (a: User, b: User) => a.id - b.id,
  name: (a: User, b: User) => a.name.localeCompare(b.name),
  birth: (a: User, b: User) => a.years.localeCompare(b.years),
};

/** A switch in the inspector sets this. */
export const server = { isDown: false };

let log: { name: string; note: string }[] = [];

async function reachServer(signal?: AbortSignal) {
  await new Promise((resolve) => setTimeout(resolve, LATENCY_MS));
  signal?.throwIfAborted();
  if (server.isDown) throw Object.assign(new Error('The API is down.'), { status: 503 });
}

export async function searchUsers(query: QueryOf<typeof routes.users.index>, signal: AbortSignal) {
  await reachServer(signal);
  const text = query.q.trim().toLowerCase();
  const found = users
    .filter(({ name, knownFor }) => `${name} ${knownFor}`.toLowerCase().includes(text))
    .filter(({ labels }) => query.labels.every((label) => labels.includes(label)))
    .sort(comparators[query.sort]);
  const pageCount = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
  const page = Math.min(Math.max(1, query.page), pageCount);
  const shown = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  return { shown, total: found.length, pageCount };
}

/** A record that has moved comes back with its new number. */
export async function fetchUser(id: number, signal: AbortSignal): Promise<User | undefined> {
  await reachServer(signal);
  const currentId = movedUsers.get(id) ?? id;
  return users.find((user) => user.id === currentId);
}

export async function putNote(id: number, note: string) {
  await reachServer();
  const position = users.findIndex((user) => user.id === id);
  users[position] = { ...users[position], note };
  log = [...log, { name: users[position].name, note }];
}

export async function fetchLog(signal: AbortSignal) {
  await reachServer(signal);
  return log;
}
