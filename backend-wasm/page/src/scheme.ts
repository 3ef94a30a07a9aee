/** Whether the reader has a light page or a dark one. */

const dark = matchMedia("(prefers-color-scheme: dark)");

export function scheme(): "light" | "dark" {
  return dark.matches ? "dark" : "light";
}

export function onSchemeChange(handler: () => void): void {
  dark.addEventListener("change", handler);
}
