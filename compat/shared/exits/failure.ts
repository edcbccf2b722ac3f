/**
 * Thrown where NAG would end the program: on entry `ifail` was 0, `fail` was `NAGERR_DEFAULT`, or
 * a Toolbox function met an error. In Fortran and C the output arguments are set first.
 *
 * @public
 * @group Errors and messages
 */
export class NagFailure extends Error {
  /** Always `"NagFailure"`. */
  override readonly name = "NagFailure";
  /** The routine's short name, such as `"d01atf"`. */
  readonly routine: string;
  /** The exit code: `ifail`, or in C the `NE_` code. */
  readonly ifail: number;
  /** MATLAB's identifier, such as `"NAG:error_p6"`. Only the Toolbox sets it. */
  readonly identifier: string | undefined;

  /** The library makes these itself. The message is the explanation of the exit. */
  constructor(message: string, routine: string, ifail: number, identifier?: string) {
    super(message);
    this.routine = routine;
    this.ifail = ifail;
    this.identifier = identifier;
  }
}
