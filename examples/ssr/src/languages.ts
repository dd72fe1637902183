// Stands in for an API that both the server and the browser can call.

export interface Language {
  slug: string;
  name: string;
  year: number;
  origin: string;
}

const languages: Language[] = [
  { slug: 'fortran', name: 'Fortran', year: 1957, origin: 'John Backus’s team at IBM' },
  { slug: 'lisp', name: 'Lisp', year: 1958, origin: 'John McCarthy at MIT' },
  { slug: 'cobol', name: 'COBOL', year: 1959, origin: 'the CODASYL committee' },
  { slug: 'basic', name: 'BASIC', year: 1964, origin: 'John Kemeny and Thomas Kurtz at Dartmouth' },
  { slug: 'pascal', name: 'Pascal', year: 1970, origin: 'Niklaus Wirth at ETH Zurich' },
  { slug: 'c', name: 'C', year: 1972, origin: 'Dennis Ritchie at Bell Labs' },
  { slug: 'smalltalk', name: 'Smalltalk', year: 1972, origin: 'Alan Kay’s group at Xerox PARC' },
  { slug: 'ml', name: 'ML', year: 1973, origin: 'Robin Milner’s group at Edinburgh' },
];

export async function searchLanguages(text: string): Promise<Language[]> {
  return languages.filter(({ name }) => name.toLowerCase().includes(text.toLowerCase()));
}

export async function fetchLanguage(slug: string): Promise<Language> {
  const language = languages.find((candidate) => candidate.slug === slug);
  if (language) return language;
  throw Object.assign(new Error(`No language is called “${slug}”.`), { code: 'NOT_FOUND' });
}
