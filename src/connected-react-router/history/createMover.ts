import { waitForLanding } from '../../navigation/history/stepQueue.js';
import type { History4 } from '../../react-router-5/types.js';

export interface Move {
  /** A return to the page's entry is ours to hide. Any other move is reported to the engine. */
  isReturn: boolean;
  /** The index that it should land on. */
  target: number;
}

/** Makes one `go` at a time, and keeps track of it until it lands. */
export interface Mover {
  current(): Move | undefined;
  /** `onStalled` is called if the history tells of no move: it led nowhere, or a prompt holds it. */
  go(delta: number, move: Move, onStalled: () => void): void;
  /** Forgets the move, and gives it. */
  end(): Move | undefined;
}

export function createMover(history: History4): Mover {
  let current: Move | undefined;
  let stopWaiting: (() => void) | undefined;

  function end(): Move | undefined {
    const move = current;
    current = undefined;
    stopWaiting?.();
    return move;
  }

  return {
    current: () => current,
    end,
    go(delta, move, onStalled) {
      const send = (): unknown => move === current && history.go(delta);
      const giveUp = (): unknown => move === current && end() && onStalled();
      end();
      current = move;
      if ('index' in history) {
        send();
        giveUp();
        return;
      }
      stopWaiting = waitForLanding(giveUp);
      // A browser can't call a `go` off, and the app may push again right after a refused push.
      if (move.isReturn) void Promise.resolve().then(send);
      else send();
    },
  };
}
