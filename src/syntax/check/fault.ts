/** Something in a text that its language does not allow. */
export interface Fault {
  offset: number;
  /** A whole sentence. */
  message: string;
}

/** Gives the first fault of `text` that was not already in `original`, the text that it was made from. */
export type Check = (text: string, original: string | undefined) => Fault | undefined;

/** The first of `faults` that occurs more often than in `earlier`. Each old fault excuses only one occurrence. */
export function firstNew<T extends Fault>(
  faults: readonly T[],
  earlier: readonly T[],
  identify: (fault: T) => string = ({ message }) => message,
): T | undefined {
  const excused = earlier.map(identify);
  return faults.find((fault) => {
    const index = excused.indexOf(identify(fault));
    return index < 0 || excused.splice(index, 1).length === 0;
  });
}
