import { sameItems } from "../same-items.js";

/** Remembers the last result, so that a costly step runs only when its own arguments change. */
export function memo<Arguments extends unknown[], Result>(
  compute: (...given: Arguments) => Result,
): (...given: Arguments) => Result {
  let last: { given: Arguments; result: Result } | undefined;
  return (...given) => {
    if (!last || !sameItems(given, last.given)) last = { given, result: compute(...given) };
    return last.result;
  };
}
