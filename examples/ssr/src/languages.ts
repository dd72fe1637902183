// Stands in for an API that both the server and the browser can call.
import type { Lang } from './texts';

interface Language {
  slug: string;
  name: string;
  year: number;
  origin: Record<Lang, string>;
}

const rows: [name: string, year: number, en: string, de: string][] = [
  ['Fortran', 1957, 'John Backus’s team at IBM', 'John Backus’ Team bei IBM'],
  ['Lisp', 1958, 'John McCarthy at MIT', 'John McCarthy am MIT'],
  ['ALGOL', 1958, 'a committee of the ACM and GAMM', 'einem Komitee von ACM und GAMM'],
  ['COBOL', 1959, 'the CODASYL committee', 'einem Komitee der CODASYL'],
  ['BASIC', 1964, 'John Kemeny and Thomas Kurtz', 'John Kemeny und Thomas Kurtz'],
  ['Pascal', 1970, 'Niklaus Wirth at ETH Zurich', 'Niklaus Wirth an der ETH Zürich'],
  ['C', 1972, 'Dennis Ritchie at Bell Labs', 'Dennis Ritchie bei den Bell Labs'],
  ['Smalltalk', 1972, 'Alan Kay’s group at Xerox PARC', 'Alan Kays Gruppe am Xerox PARC'],
  ['ML', 1973, 'Robin Milner’s group at Edinburgh', 'Robin Milners Gruppe in Edinburgh'],
];

const languages = rows.map(([name, year, en, de]): Language => ({
  slug: name.toLowerCase(),
  name,
  year,
  origin: { en, de },
}));

/** ALGOL began as IAL, the International Algebraic Language. */
const renamed = new Map([['ial', 'algol']]);

export async function searchLanguages(text: string): Promise<Language[]> {
  return languages.filter(({ name }) => name.toLowerCase().includes(text.toLowerCase()));
}

/** A language that was renamed comes back with its new slug. */
export async function fetchLanguage(slug: string): Promise<Language | undefined> {
  const currentSlug = renamed.get(slug) ?? slug;
  return languages.find((language) => language.slug === currentSlug);
}
