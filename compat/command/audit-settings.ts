export interface AuditSettings {
  asJson: boolean;
  /** The absolute path of the page to write. */
  html: string | undefined;
}

/** The environment variable that carries the settings to the audited process. */
export const SETTINGS_VARIABLE = "QUADRATURE_D01_AUDIT";
