/** Something that the person who runs the server has to put right. */
export class StartError extends Error {
  override readonly name = "StartError";
}
