const INLINE_LENGTH = 36;

/** A value as a JavaScript literal, in colour. A short object stays on one line, a long array is counted. */
export function Json({ value, indent = '' }: { value: unknown; indent?: string }) {
  const text = JSON.stringify(value);
  if (Array.isArray(value) && text.length > INLINE_LENGTH) {
    return <span className="literal">Array({value.length})</span>;
  }
  if (typeof value !== 'object' || !value || Array.isArray(value) || text === '{}') {
    return <span className={typeof value === 'string' ? 'string' : 'literal'}>{text}</span>;
  }

  const inner = `${indent}  `;
  const isShort = text.length <= INLINE_LENGTH;
  return (
    <>
      {'{'}
      {Object.entries(value).map(([key, member], position) => (
        <span key={key}>
          {position > 0 && ','}
          {isShort ? ' ' : `\n${inner}`}
          <span className="key">{key}</span>: <Json value={member} indent={inner} />
        </span>
      ))}
      {isShort ? ' }' : `\n${indent}}`}
    </>
  );
}
