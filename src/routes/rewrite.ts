/** A pure pair between the store's path and the address bar's, both without the basename. */
export interface Rewrite {
  toAddress(path: string): string;
  fromAddress(path: string): string;
}
