/** Reads `+5`, `-0830` or `+05:45:10` as seconds east of Greenwich. */
export function readOffset(text: string): number | 'malformed' | 'too large' {
  const match = /^([+-])(\d*)(?::(-?\d+|)(?::(-?\d+|))?)?/.exec(text);
  if (!match) return 'malformed';
  const isPacked = match[3] === undefined && match[0] === text && text.length > 3;
  const hours = Number(isPacked ? match[2].slice(0, -2) : match[2]);
  const minutes = Number(isPacked ? match[2].slice(-2) : (match[3] ?? 0));
  const seconds = Number(match[4] ?? 0);
  if (hours > 15 || minutes < 0 || minutes > 59 || seconds < 0 || seconds > 59) return 'too large';
  if (match[0] !== text) return 'malformed';
  const size = hours * 3600 + minutes * 60 + seconds;
  return match[1] === '-' ? 0 - size : size;
}
