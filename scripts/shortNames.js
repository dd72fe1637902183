/**
 * Properties that only our own code reads and writes, the most used first. None may be public,
 * stored, a key of another library's object, or looked up by a string.
 */
const INTERNAL_PROPERTIES = `
  depth entry hooks read page cause paramNames label phase stop run update queue claim covering age
  pageData stale table adapter hold isOutside nodes reason redirectedFrom view checks controller
  engine freshness origins outdatedBy runAs write lastIndex rank refresh results scope parsed
  loading onCleared onEnd restore sibling stamp sync branch lifecycle moveTo openSections resume
  runInline send waiting Scope View advance begin deferErrors drop ends holds isForeign isKept
  isMoving isOptional isOutdated measure onMove peek redirects root skipsBlockers toUrl unwritten
  visited afterMoves announce equals getOwnSlice isBusy isLayout isWriting known landsLater loadCode
  markOutdated mustRestart onEdit onIdle onNumbered onWritten pages restarts runFirst segments
  splats statics suffix wrap Branch allowsAttempt arePermanent attach best bestRank caught createRun
  delta dropFrom enter findEdit findFailedLoader gate getEngine getEntered getNode indexes keep kept
  layouts listLoaders loopLimit mountedViews moves navigationId nearest onChanged onReload onShown
  onStill onTravel open outdate record release running sections setEntered spelt staleAt texts turns
  usedAt Visit blocker buildFrom clearOptional codeLoaders commit connect createNavigation
  createSignal documentUrl dropAll encoded expiresAt findEarlier findRedirect findReloaded hasCaller
  hasEffects hasSuffix isLeaving isNavigating isRefused isSending isShown keepSlice latest leave
  listFollowers loaded markEffect matcher mustWait noteFallback notify onDue onStalePending
  preloaded refuse remember require restart runForCaller servedSlice standIns steps strip
  subscriptions takeOver takeWaiting thrown touch trunk unopposed rivals hasSchemas tree
  viewportPreloads watch watchUnload words claimHooks comparablePaths createHost encode
  encodeSegment getLength isCurrent isLoading keepsScroll origin isPost Loader goBackTo keepAlive
  redirect querySetListeners queryUpdate refuseMask register wait reportError schedule handleRequest
`;

/** Members of unions of strings that never leave the library. */
const INTERNAL_STRINGS = `
  throttled shown cleared allowed moving done starting guardAdded arrived lost pass drop request
  committing guarding foreign withdrawn routesChanged refusedAtStart historyRequest storeOnly
  stopped sending keeping written restore thrown edit move pointer touch
`;

/** Keys that stand beside an app's own, from which the tilde keeps them apart. */
const TILDE_KEYS = 'writer follow layout kept keepAlive standIns lazy section children index';

// The letters that minified code has most of, which gzip writes in the fewest bits.
const LETTERS = [...'etnriaoscludfpmh'];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const REAL_NAMES = ['at', 'id', 'is', 'on', 'to'];
const cost = ([first, second]) => LETTERS.indexOf(first) + LETTERS.indexOf(second);
const SHORT_NAMES = [...LETTERS, ...PAIRS.sort((a, b) => cost(a) - cost(b))].filter(
  (name) => !REAL_NAMES.includes(name),
);

const shorten = (names) => new Map(names.match(/\S+/g).map((name, i) => [name, SHORT_NAMES[i]]));

// Every module of every build gets the same names, so that they read each other's objects.
export const shortProperties = shorten(INTERNAL_PROPERTIES);
export const shortStrings = new Map([
  ...shorten(INTERNAL_STRINGS),
  ...[...shorten(TILDE_KEYS)].map(([name, short]) => [`~${name}`, `~${short}`]),
]);
