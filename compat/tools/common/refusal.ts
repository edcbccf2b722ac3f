/** Why a command cannot do what it was asked. The command prints it, and exits with 2. */
export class Refusal extends Error {}

/** A refusal after which the usage is shown. */
export class Misuse extends Refusal {}

/** Tells the user of something that does not stop the command. */
export function note(text: string): void {
  console.error(`quadrature-d01: ${text}`);
}
