import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';

/** A digest of the files' names and contents, to tell whether a step has to be done again. */
export function fingerprint(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

export const hasFingerprint = (file, digest) =>
  existsSync(file) && readFileSync(file, 'utf8') === digest;
