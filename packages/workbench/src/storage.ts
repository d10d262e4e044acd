/** Undefined if the browser refuses: one that blocks site data throws at any mention of its storage, as does a full one. */
export function inStorage<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
