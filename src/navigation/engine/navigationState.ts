import type { NavigationOutcome } from '../../state/awaitedRequest.js';
import type { RouteMatch } from '../../state/types.js';
import { pickStronger } from './causes.js';
import type { ActivePhaseName, Cause, Check, Navigation, Phase } from './types.js';

export type OutcomeListener = (outcome: NavigationOutcome) => void;

/** The one owner of the engine's phase. There is at most one navigation at a time. */
export interface NavigationState {
  phase(): Phase['name'];
  current(): Navigation | undefined;
  outdatedBy(): Check | null;
  /** A reload can wait for the commit. Any other change may alter what the guards answer. */
  mustRestart(): boolean;
  create(cause: Cause, to: RouteMatch, depth: number): Navigation;
  /** Makes it the current one. The attempt before it is aborted, and superseded if its id differs. */
  start(navigation: Navigation): void;
  advance(name: ActivePhaseName): void;
  markOutdated(check: Check): void;
  /** A hook of this page has dispatched, and so may have set a thunk or a saga going. */
  markEffect(to: RouteMatch): void;
  /** Whether that has happened for the current destination, in its navigation or in a preload. */
  hasEffects(): boolean;
  /** Aborted if the current attempt is dropped before its hooks have answered. */
  createSignal(): AbortSignal;
  /** Listens for the end of the current navigation, through its redirects and restarts. */
  onEnd(listener: OutcomeListener): void;
  end(outcome: NavigationOutcome): void;
  stop(): void;
}

export function createNavigationState(): NavigationState {
  let phase: Phase = { name: 'idle' };
  let controller: AbortController | undefined;
  const listeners: OutcomeListener[] = [];
  let lastId = 0;
  const pathsWithEffects = new Set<string | undefined>();

  const outdatedBy = (): Check | null => (phase.navigation ? phase.outdatedBy : null);

  function enter(next: Phase, outcome?: NavigationOutcome): void {
    if (phase.name === 'stopped') return;
    const dropped = controller;
    phase = next;
    controller = undefined;
    while (outcome && listeners.length) listeners.shift()!(outcome);
    // Last, because it runs the app's abort listeners.
    dropped?.abort();
  }

  return {
    phase: () => phase.name,
    current: () => phase.navigation,
    outdatedBy,
    mustRestart: () => (outdatedBy()?.reason ?? 'reload') !== 'reload',
    create: (cause, to, depth) => ({
      id: ++lastId,
      cause,
      to,
      redirectedFrom: null,
      depth,
      restarts: 0,
    }),
    start(navigation) {
      const isNew = navigation.id !== phase.navigation?.id;
      enter({ name: 'guarding', navigation, outdatedBy: null }, isNew ? 'superseded' : undefined);
    },
    advance(name) {
      if (phase.navigation)
        phase = { name, navigation: phase.navigation, outdatedBy: phase.outdatedBy };
      if (name === 'committing') controller = undefined;
    },
    markOutdated(check) {
      if (phase.navigation) phase = { ...phase, outdatedBy: pickStronger(phase.outdatedBy, check) };
    },
    markEffect: ({ path }) => pathsWithEffects.add(path),
    hasEffects: () => pathsWithEffects.has(phase.navigation?.to.path),
    createSignal: () => (controller = new AbortController()).signal,
    onEnd(listener) {
      if (phase.navigation) listeners.push(listener);
      else listener('cancelled');
    },
    end(outcome) {
      if (pathsWithEffects.size) pathsWithEffects.clear();
      enter({ name: 'idle' }, outcome);
    },
    stop: () => enter({ name: 'stopped' }, 'cancelled'),
  };
}
