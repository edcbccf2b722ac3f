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

  /**
   * @param message - The explanation.
   * @param routine - The routine's short name, such as `"d01atf"`.
   * @param ifail - The exit code: `ifail`, or in C the `NE_` code.
   * @param identifier - MATLAB's identifier, such as `"NAG:error_p6"`. Toolbox only.
   */
  constructor(
    message: string,
    readonly routine: string,
    readonly ifail: number,
    readonly identifier?: string,
  ) {
    super(message);
  }
}
