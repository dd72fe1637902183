import { start as startOurs } from './ours.tsx';

export const start = (site, timePhase) => startOurs(site, timePhase, false);
