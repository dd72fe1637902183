export const ANCHOR_AT = 900;

export const scrollDown = (top) => window.scrollTo({ left: 0, top });

/** jsdom has no layout, so the window is given a position. The browser tests scroll for real. */
export function fakeScrolling() {
  beforeEach(() => {
    sessionStorage.clear();
    history.scrollRestoration = 'auto';
    window.scrollTo = ({ left, top }) => Object.assign(window, { scrollX: left, scrollY: top });
    Element.prototype.scrollIntoView = () => scrollDown(ANCHOR_AT);
    scrollDown(0);
  });
}
