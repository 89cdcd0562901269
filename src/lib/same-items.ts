export function sameItems(first: readonly unknown[], second: readonly unknown[]): boolean {
  for (let at = 0; at < first.length; at++) if (!Object.is(first[at], second[at])) return false;
  return first.length === second.length;
}
