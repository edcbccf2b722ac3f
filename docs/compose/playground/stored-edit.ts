// A reader's edit of one example, kept in the browser's local storage.

export interface Edit {
  readonly text: string;
  /** After Reset the edit is still kept, so that Reset can be undone. */
  readonly isReset: boolean;
}

export class StoredEdit {
  edit: Edit | undefined;
  /** The browser has refused to store the edit as it now is. */
  isUnsaved = false;
  private readonly key: string;

  /**
   * @param place - Which of the page's examples it is.
   * @param onChange - Is called when another tab, or a later visit to the page, has changed the edit.
   */
  constructor(place: number, onChange: () => void) {
    this.key = `quadrature-d01 edit ${location.pathname.replace(/\/$/, "/index.html")} ${place}`;
    this.edit = this.read();
    const refresh = (): void => {
      const stored = this.read();
      if (this.isUnsaved || JSON.stringify(stored) === JSON.stringify(this.edit)) return;
      this.edit = stored;
      onChange();
    };
    addEventListener("storage", refresh);
    // Back may bring the page out of the browser's cache, where it heard of no change.
    addEventListener("pageshow", refresh);
    addEventListener("beforeunload", (event) => {
      if (this.isUnsaved && this.edit?.isReset === false) event.preventDefault();
    });
  }

  set(edit: Edit | undefined): void {
    this.edit = edit;
    try {
      if (edit) localStorage.setItem(this.key, JSON.stringify(edit));
      else localStorage.removeItem(this.key);
      this.isUnsaved = false;
    } catch {
      this.isUnsaved = true;
    }
  }

  /** Storage that is refused, or that holds something else, has no edit to give. */
  private read(): Edit | undefined {
    try {
      const { text, isReset } = JSON.parse(localStorage.getItem(this.key) ?? "{}") as Partial<Edit>;
      return typeof text === "string" ? { text, isReset: isReset === true } : undefined;
    } catch {
      return undefined;
    }
  }
}
