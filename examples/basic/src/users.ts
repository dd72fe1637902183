// Stands in for a server. The sample users are figures from the history of computing.

export interface User {
  id: number;
  name: string;
  years: string;
  knownFor: string;
}

const PAGE_SIZE = 8;
const LATENCY_MS = 400;

const users: User[] = [
  ['Ada Lovelace', '1815–1852', 'Notes on the Analytical Engine'],
  ['Alan Turing', '1912–1954', 'The Turing machine'],
  ['Grace Hopper', '1906–1992', 'The A-0 compiler and FLOW-MATIC'],
  ['Claude Shannon', '1916–2001', 'Information theory'],
  ['Frances Allen', '1932–2020', 'Optimizing compilers'],
  ['Edsger Dijkstra', '1930–2002', 'Shortest paths and semaphores'],
  ['Karen Spärck Jones', '1935–2007', 'Inverse document frequency'],
  ['John McCarthy', '1927–2011', 'Lisp'],
  ['Dennis Ritchie', '1941–2011', 'C and Unix'],
  ['Jean Sammet', '1928–2017', 'FORMAC and COBOL'],
  ['Konrad Zuse', '1910–1995', 'The Z3 and Plankalkül'],
  ['Kathleen Booth', '1922–2022', 'An early assembly language'],
  ['John Backus', '1924–2007', 'Fortran and Backus–Naur form'],
  ['Lynn Conway', '1938–2024', 'VLSI design'],
  ['Niklaus Wirth', '1934–2024', 'Pascal'],
  ['Betty Holberton', '1917–2001', 'Programming the ENIAC'],
  ['Alonzo Church', '1903–1995', 'The lambda calculus'],
  ['Douglas Engelbart', '1925–2013', 'The mouse and NLS'],
  ['Charles Babbage', '1791–1871', 'The Analytical Engine'],
  ['John von Neumann', '1903–1957', 'The EDVAC report and merge sort'],
].map(([name, years, knownFor], position) => ({ id: position + 1, name, years, knownFor }));

export function searchUsers(text: string, wantedPage: number) {
  const found = users.filter(({ name, knownFor }) =>
    `${name} ${knownFor}`.toLowerCase().includes(text.trim().toLowerCase()),
  );
  const pageCount = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
  const page = Math.min(Math.max(1, wantedPage), pageCount);
  const shown = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  return { shown, total: found.length, page, pageCount };
}

export async function fetchUser(id: number, signal: AbortSignal): Promise<User> {
  await new Promise((resolve) => setTimeout(resolve, LATENCY_MS));
  signal.throwIfAborted();
  const user = users.find((candidate) => candidate.id === id);
  if (!user) throw new Error(`There is no user number ${id}.`);
  return user;
}
