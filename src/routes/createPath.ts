interface Path {
  pathname: string;
  search: string;
  hash: string;
}

/** A part that is only its mark, such as a lone `?`, is left out. */
function withMark(mark: string, part: string | undefined): string {
  if (!part || part === mark) return '';
  return part[0] === mark ? part : mark + part;
}

/** As history's function of this name, so that an app which brings no history bundles none. */
export function createPath({ pathname = '/', search, hash }: Partial<Path>): string {
  return pathname + withMark('?', search) + withMark('#', hash);
}
