import { splitUrl } from '../encoding.js';
import type { Rewrite } from '../rewrite.js';

type Convert = (pathname: string) => string;

// An "=" before the last segment says that the address is not a translation. A built URL has it
// encoded in every param, and unlike an escape it survives any browser or proxy.
const BEFORE_LAST_SEGMENT = /\/(?=[^/]+\/*$)/;
const MARK = /\/=(?=[^/]+\/*$)/;

/**
 * Makes a rewrite of two conversions, so that every path comes back from its address. A translation
 * can be another page's address, as that of the user "neu" is where "new" is "neu". Such a path
 * stays untranslated, and is marked if that is another page's address too.
 */
export function keepReversible(translate: Convert, translateBack: Convert): Rewrite {
  function read(address: string): string {
    const unmarked = address.replace(MARK, '/');
    const isMarked =
      unmarked !== address && (MARK.test(unmarked) || translateBack(unmarked) !== unmarked);
    return isMarked ? unmarked : translateBack(address);
  }

  function write(pathname: string): string {
    const address = [translate(pathname), pathname].find((each) => read(each) === pathname);
    return address ?? pathname.replace(BEFORE_LAST_SEGMENT, '/=');
  }

  return { toAddress: onPathname(write), fromAddress: onPathname(read) };
}

function onPathname(convert: Convert): (path: string) => string {
  return (path) => {
    const [pathname, search, hash] = splitUrl(path);
    return convert(pathname) + search + hash;
  };
}
