import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export interface Project {
  root: string;
  path(name: string): string;
  write(name: string, text: string): void;
}

/** A temporary folder with `files`, removed after the test file's last test. */
export function createProject(files: Record<string, string>): Project {
  const root = mkdtempSync(join(tmpdir(), 'routes-lint-'));
  afterAll(() => rmSync(root, { recursive: true }));

  const path = (name: string) => join(root, name);
  function write(name: string, text: string): void {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  }
  for (const [name, text] of Object.entries(files)) write(name, text);
  return { root, path, write };
}
