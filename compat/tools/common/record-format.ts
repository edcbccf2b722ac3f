/** The first line of the record of a run has this as its `format`. */
export const RECORD_FORMAT = "quadrature-d01 record";
