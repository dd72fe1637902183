import type { Registration } from '../hooks/types.js';

const LOADER_OPTIONS = ['deps', 'cache', 'reloadOn', 'title'] as const;
const HOOK_NAMES = ['guard', 'load', ...LOADER_OPTIONS, 'onEnter', 'onLeave'];

/** Warns of hooks that would never run, or whose result would be lost. */
export function warnOfHookMistakes({ name, hooks }: Registration, others: Registration[]): void {
  const node = name ? `route "${name}"` : 'all routes';
  const unknown = Object.keys(hooks).filter((key) => key[0] !== '~' && !HOOK_NAMES.includes(key));
  for (const key of unknown) {
    console.warn(
      `"${key}" is not a hook, so it never runs on ${node}. Use one of ${HOOK_NAMES.join(', ')}.`,
    );
  }
  for (const key of LOADER_OPTIONS) {
    if (hooks.load || hooks[key] === undefined) continue;
    console.warn(
      `"${key}" does nothing without "load" beside it, on ${node}. Register them together.`,
    );
  }
  if (hooks.title !== undefined && typeof hooks.title !== 'function') {
    console.warn(
      `"title" must be a function of the loader's data, on ${node}. Put fixed text in meta.title.`,
    );
  }
  if (hooks.load && others.some((other) => other.name === name && other.hooks.load)) {
    console.warn(
      `There are two loaders on ${node}, and only the result of the later one is kept. ` +
        'Merge them, or remove the first with the function that routing.on returned.',
    );
  }
}
