// The sample users are figures from the history of computing.

export interface User {
  id: number;
  name: string;
  years: string;
  knownFor: string;
  labels: string[];
  note: string;
}

const rows: [name: string, years: string, knownFor: string, labels: string[]][] = [
  ['Ada Lovelace', '1815–1852', 'Notes on the Analytical Engine', ['software']],
  ['Alan Turing', '1912–1954', 'The Turing machine', ['theory']],
  ['Grace Hopper', '1906–1992', 'The A-0 compiler', ['languages', 'software']],
  ['Claude Shannon', '1916–2001', 'Information theory', ['theory']],
  ['Frances Allen', '1932–2020', 'Optimizing compilers', ['languages', 'software']],
  ['Edsger Dijkstra', '1930–2002', 'Shortest paths and semaphores', ['theory', 'software']],
  ['Karen Spärck Jones', '1935–2007', 'Inverse document frequency', ['theory']],
  ['John McCarthy', '1927–2011', 'Lisp', ['languages', 'theory']],
  ['Dennis Ritchie', '1941–2011', 'C and Unix', ['languages', 'software']],
  ['Jean Sammet', '1928–2017', 'FORMAC and COBOL', ['languages']],
  ['Konrad Zuse', '1910–1995', 'The Z3 and Plankalkül', ['hardware', 'languages']],
  ['Kathleen Booth', '1922–2022', 'An early assembly language', ['hardware', 'languages']],
  ['John Backus', '1924–2007', 'Fortran and Backus–Naur form', ['languages']],
  ['Lynn Conway', '1938–2024', 'VLSI design', ['hardware']],
  ['Niklaus Wirth', '1934–2024', 'Pascal', ['languages', 'software']],
  ['Betty Holberton', '1917–2001', 'Programming the ENIAC', ['software']],
  ['Alonzo Church', '1903–1995', 'The lambda calculus', ['theory']],
  ['Douglas Engelbart', '1925–2013', 'The mouse and NLS', ['hardware', 'software']],
  ['Charles Babbage', '1791–1871', 'The Analytical Engine', ['hardware']],
  ['John von Neumann', '1903–1957', 'The EDVAC report and merge sort', ['theory', 'hardware']],
];

export const users = rows.map(([name, years, knownFor, labels], position): User => ({
  id: position + 1,
  name,
  years,
  knownFor,
  labels,
  note: '',
}));

/** Numbers that are no longer in use, and where each one's record is now. */
export const movedUsers = new Map([[100, 1]]);
