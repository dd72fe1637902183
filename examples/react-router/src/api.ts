// A server in memory, slow enough for the loading states to show.
import { notFound } from 'redux-named-routes';

export interface Note {
  id: number;
  title: string;
  text: string;
  isStarred: boolean;
}

const TREES = ['Alder', 'Ash', 'Beech', 'Birch', 'Hazel', 'Larch', 'Oak', 'Rowan', 'Willow', 'Yew'];
const PLACES = ['by the river', 'on the ridge', 'at the gate'];

const notes: Note[] = PLACES.flatMap((place) => TREES.map((tree) => `${tree} ${place}`)).map(
  (title, index) => ({
    id: index + 1,
    title,
    text: `About ${8 + ((index * 7) % 15)} m tall. Measure it again in spring.`,
    isStarred: index === 2,
  }),
);

const delay = () => new Promise((resolve) => setTimeout(resolve, 200));

export async function fetchNotes(): Promise<Note[]> {
  await delay();
  return structuredClone(notes);
}

export async function fetchNote(id: number): Promise<Note> {
  const note = (await fetchNotes()).find((other) => other.id === id);
  if (!note) throw notFound(`There is no note ${id}.`);
  return note;
}

export async function saveNote(id: number, changes: Partial<Note>): Promise<void> {
  Object.assign(notes[id - 1], await fetchNote(id), changes);
}
