import { createPathAction, GO_BACK_TO } from './requestActions.js';

/** Goes back to the nearest earlier entry with that pathname. With none, it is `replacePath`. */
export const goBackTo = /* @__PURE__ */ createPathAction(GO_BACK_TO);
