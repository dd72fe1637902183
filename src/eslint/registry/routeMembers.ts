/** What every route has besides its children, and so the keys that no child can take. */
export const ROUTE_MEMBERS: readonly string[] = [
  'absolutePath',
  'pathName',
  'routeName',
  'concatRoutes',
  'base',
];
