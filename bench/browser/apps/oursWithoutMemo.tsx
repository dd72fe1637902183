import { start as startOurs } from './ours.tsx';

export const start = (site) => startOurs(site, false);
