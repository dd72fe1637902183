/**
 * Properties that only our own code reads and writes, the most used first. None may be public,
 * stored, a key of another library's object, or looked up by a string.
 */
const INTERNAL_PROPERTIES = `
  depth entry hooks read page cause paramNames label phase stop run update queue claim covering
  age pageData stale table adapter hold isOutside nodes reason redirectedFrom view checks
  controller engine freshness origins outdatedBy runAs write lastIndex rank refresh results scope
  isContested loading onCleared onEnd restore sibling stamp sync branch lifecycle moveTo
  openSections resume runInline send waiting Scope View advance begin deferErrors drop ends holds
  isForeign isKept isMoving isOptional isOutdated measure onMove peek redirects rest root
  skipsBlockers toUrl unwritten visited afterMoves announce equals getOwnSlice isBusy isLayout
  isWriting known landsLater loadCode markOutdated mustRestart onEdit onIdle onNumbered onWritten
  pages restarts runFirst segments splats statics suffix wrap Branch allowsAttempt arePermanent
  attach best bestRank caught createRun delta dropFrom enter findEdit findFailedLoader gate
  getEngine getEntered getNode indexes keep kept layouts listLoaders loopLimit mountedViews moves
  navigationId nearest onChanged onReload onShown onStill onTravel open outdate record release
  running sections setEntered spelt staleAt texts turns usedAt Visit blocker buildFrom
  clearOptional codeLoaders commit connect createNavigation createSignal documentUrl dropAll
  encoded expiresAt findEarlier findRedirect findReloaded hasCaller hasEffects hasSuffix isLeaving
  isNavigating isRefused isSending isShown keepSlice latest leave listFollowers loaded markEffect
  matcher mustWait noteFallback notify onDue onStalePending parsed preloaded refuse remember
  require restart runForCaller servedSlice standIns steps strip subscriptions takeOver takeWaiting
  thrown touch trunk viewportPreloads watch watchUnload words claimHooks comparablePaths
  createHost encode encodeSegment getLength isCurrent isLoading keepsScroll origin
  querySetListeners queryUpdate refuseMask register wait whenOpen
`
  .trim()
  .split(/\s+/);

// No `x` or `y`, which are the names of real properties.
const LETTERS = [...'etnriaoscludfpmhgvbwkzjqETNRIAOSCLUDFPMHGVBWKZJQ'];
const SHORT_NAMES = ['', ...'enrs'].flatMap((first) => LETTERS.map((last) => first + last));

/** Every module of every build gets the same names, so that they read each other's objects. */
export const shortNames = new Map(
  INTERNAL_PROPERTIES.map((name, index) => [name, SHORT_NAMES[index]]),
);
