import type { RoutingState } from '../state/types.js';
import type { HttpStatus } from './types.js';

/** What has led away from the first location. */
export interface Redirects {
  /** Whether every redirect was permanent. Absent if there was none. */
  arePermanent?: boolean;
  /** Where `redirectDocument` has sent the user. */
  documentUrl?: string;
}

export function noteRedirect(redirects: Redirects, isPermanent: boolean | undefined): void {
  redirects.arePermanent = redirects.arePermanent !== false && isPermanent === true;
}

export function toHttpStatus(
  { path, mask: address = path, name, error }: RoutingState,
  firstPath: string,
  { arePermanent, documentUrl }: Redirects,
  createHref: (path: string) => string,
): HttpStatus {
  if (documentUrl) return { status: 302, location: documentUrl };
  if (address !== firstPath) {
    return { status: arePermanent ? 301 : 302, location: createHref(address) };
  }
  if (error) return { status: error.status === 404 ? 404 : 500 };
  return { status: name === null ? 404 : 200 };
}
