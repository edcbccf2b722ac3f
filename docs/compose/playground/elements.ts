// What the scripts of a page share.

const ASSETS = (document.currentScript as HTMLScriptElement).src;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const button = (label: string, onclick: () => void): HTMLButtonElement =>
  element("button", { type: "button", onclick }, label);

const loading = new Map<string, Promise<boolean>>();

/** Loads a script once, and says whether it came. After a failure, the next call tries again. */
export function load(name: string): Promise<boolean> {
  const attempt =
    loading.get(name) ??
    new Promise<boolean>((resolve) => {
      const onerror = (): void => {
        loading.delete(name);
        resolve(false);
      };
      document.head.append(
        element("script", {
          src: new URL(name, ASSETS).href,
          onload: () => resolve(true),
          onerror,
        }),
      );
    });
  loading.set(name, attempt);
  return attempt;
}
