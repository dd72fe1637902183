import { nanoid } from '@reduxjs/toolkit';
import { createPath, type History, type Location } from 'history';
import { createBasename, isSameLocation } from './basename.js';
import { readIndex, readLocation, tryWrite, type WriteResult } from './nativeHistory.js';
import type { AddressOptions, Entry, HistoryAdapter, HistoryHost } from './types.js';

const RETRY_MS = 250;
/** How long a `go` may take to land. A browser drops one that leads nowhere. */
export const LANDING_MS = 1000;
/** How often it is sent before a replace stands in. */
const MAX_TRIPS = 3;
/** Browsers keep about 50 entries, so older pushes than that aren't worth catching up on. */
const MAX_WAITING = 50;

type Write = { kind: 'push' | 'replace'; entry: Entry };

/** Something that the history has yet to do. */
type Step =
  Write | { kind: 'restore'; entry: Entry; trips: number } | { kind: 'go'; delta: number };

const isWrite = (step: Step | undefined): step is Write =>
  step?.kind === 'push' || step?.kind === 'replace';

/** An adapter for a history 5 object. What the browser won't do now, it does later, in order. */
export function createHistory5Adapter(history: History, options: AddressOptions): HistoryAdapter {
  const basename = createBasename(options.basename, options.rewrite);
  let steps: Step[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let host: HistoryHost | undefined;
  /** The history's listeners are hearing of a change that we made. */
  let isActing = false;
  /** The first step has sent a `go` that hasn't landed. */
  let isTravelling = false;
  /** The history's location and place when we last looked. */
  let seen: Location;
  let index = NaN;
  /** No entry lies beyond this one: a push drops those ahead of it. */
  let lastIndex = Infinity;
  let current: Entry;

  function look(expectedIndex?: number): Entry {
    seen = history.location;
    index = readIndex(history, expectedIndex);
    return { ...basename.strip(readLocation(history)), index };
  }

  function dropSteps(): void {
    steps = [];
    isTravelling = false;
    clearTimeout(timer);
  }

  function arrive(): void {
    dropSteps();
    current = look(history.action === 'REPLACE' ? index : index + 1);
    if (history.action === 'PUSH' || index > lastIndex) lastIndex = index;
    host?.onMove(current, history.action);
  }

  function write(method: 'push' | 'replace', entry: Entry): WriteResult {
    const path = createPath(entry.location);
    const url = basename.add(path);
    isActing = true;
    const result = tryWrite(history, method, url, entry.location.state);
    isActing = false;
    seen = history.location;
    if (result !== 'written') return result;

    entry.index = index = readIndex(history, method === 'push' ? index + 1 : index);
    if (method === 'push') lastIndex = index;
    // Another listener of the history may have moved on already.
    if (createPath(seen) !== url && createPath(basename.strip(seen).location) !== path) arrive();
    return result;
  }

  /** Returns how far the history moved at once: a browser moves later, a memory history now. */
  function move(delta: number): number {
    const from = readIndex(history);
    isActing = true;
    try {
      history.go(delta);
    } finally {
      isActing = false;
    }
    return readIndex(history) - from;
  }

  /** Returns whether the step is done. */
  function attempt(step: Step): boolean {
    if (step.kind === 'go') {
      const moved = move(step.delta);
      // A memory history stops at its end, where a browser doesn't move at all.
      if (moved && moved !== step.delta) move(-moved);
      handleChange();
      return true;
    }
    if (step.kind === 'restore') {
      if (step.entry.index > lastIndex) step.entry.index = lastIndex;
      const distance = step.entry.index - index;
      isTravelling = !!distance && step.trips++ < MAX_TRIPS && move(distance) !== distance;
      if (isTravelling) return false;
      const found = look(index);
      step.entry.index = index;
      if (isSameLocation(found.location, step.entry.location)) return true;
    }
    return write(step.kind === 'push' ? 'push' : 'replace', step.entry) !== 'throttled';
  }

  function catchUp(): void {
    clearTimeout(timer);
    for (let step; (step = steps.shift());) {
      if (attempt(step)) continue;
      // A write can fail for good, as for a state over the browser's size limit. That shows when
      // a later one gets through, and it must not hold up the address bar for ever.
      const last = steps.at(-1);
      if (!isTravelling && isWrite(last) && attempt(last)) return dropSteps();
      steps.unshift(step);
      timer = setTimeout(catchUp, isTravelling ? LANDING_MS : RETRY_MS);
      return;
    }
  }

  function enqueue(step: Step): void {
    const last = steps.at(-1);
    if (step.kind === 'replace' && isWrite(last)) {
      last.entry = step.entry;
    } else if (steps.push(step) > MAX_WAITING) {
      steps.splice(1, 1);
    }
    if (!isTravelling) catchUp();
  }

  function handleChange(): void {
    if (isActing || history.location === seen) return;
    if (!isTravelling || history.action !== 'POP') return arrive();
    // A second press of Back can land ahead of our own trip.
    if (look(index + 1).index === (steps[0] as { entry: Entry }).entry.index) catchUp();
  }

  return {
    current: () => (host ? current : look()),
    sync: handleChange,
    write({ action, location, commit, refuse }) {
      const kind = action === 'PUSH' ? 'push' : 'replace';
      const before = current;
      const entry: Entry = (current = { location, index: NaN });
      const result = steps.length ? 'throttled' : write(kind, entry);
      if (result === 'blocked') {
        current = before;
        return refuse();
      }
      entry.location = { ...location, key: result === 'written' ? seen.key : nanoid(8) };
      if (result === 'throttled') enqueue({ kind, entry });
      commit(entry);
    },
    restore(entry) {
      if (entry === current) return;
      current = entry;
      enqueue({ kind: 'restore', entry, trips: 0 });
    },
    go: (delta) => enqueue({ kind: 'go', delta }),
    createHref: (path) => history.createHref(basename.add(path)),
    getLength() {
      if (!('index' in history)) return window.history.length;
      // A memory history of version 5 tells only where it stands.
      const { length } = history as { length?: number };
      return length ?? (lastIndex < Infinity ? lastIndex : (history.index as number)) + 1;
    },
    connect(next) {
      host = next;
      current = look(0);
      lastIndex = Infinity;
      const unlisten = history.listen(handleChange);
      return () => {
        unlisten();
        dropSteps();
        host = undefined;
      };
    },
  };
}
