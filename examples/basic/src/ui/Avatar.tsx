import type { CSSProperties } from 'react';
import type { User } from '../users';

export function Avatar({ user }: { user: User }) {
  const words = user.name.split(' ');
  const style = { '--hue': (user.id * 67 + 190) % 360 } as CSSProperties;
  return (
    <span className="avatar" style={style} aria-hidden>
      {words[0][0] + words[words.length - 1][0]}
    </span>
  );
}
