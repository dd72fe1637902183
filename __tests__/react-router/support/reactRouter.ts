/** All of the React Router that this Jest project runs on. Version 6 comes in three parts. */
export const RR =
  ROUTER_MAJOR === 6
    ? {
        ...jest.requireActual('react-router-dom-6'),
        ...jest.requireActual('react-router-dom-6/server'),
        createStaticHandler: jest.requireActual('@remix-run/router').createStaticHandler,
      }
    : jest.requireActual('react-router');

/** Whether it is 6.14, which has faults of its own and an older name for `useBlocker`. */
export const IS_OLDEST_ROUTER = !RR.useBlocker;
if (IS_OLDEST_ROUTER) RR.useBlocker = RR.unstable_useBlocker;

/** Fails a test that logs an error or a warning, other than version 6's notices of version 7. */
export function forbidConsole() {
  let logged;
  beforeEach(() => {
    logged = [];
    for (const method of ['warn', 'error']) {
      jest.spyOn(console, method).mockImplementation((...args) => {
        if (!/Future Flag Warning/.test(args[0])) logged.push(args.join(' '));
      });
    }
  });
  afterEach(() => expect(logged).toEqual([]));
  /** Takes what has been logged, for a test that expects it. */
  return () => logged.splice(0);
}
