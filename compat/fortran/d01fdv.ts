import type { Region } from "../shared/callbacks/region.js";

/**
 * The `region` to pass to d01fdf for a ball. It sets nothing.
 *
 * @public
 * @group Several dimensions
 */
export const d01fdv: Region = () => undefined;
