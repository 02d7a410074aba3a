/** Thrown for an annotation that has to stay. Its message continues "… stays an annotation, because". */
export class Untranslatable extends Error {
  constructor(
    reason: string,
    readonly remedy: string = 'Write it as an attribute by hand, and remove the annotation.',
  ) {
    super(reason);
  }
}
