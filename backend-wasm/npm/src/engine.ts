/** Loads each WebAssembly module once, when it is first needed. */

import type { Description } from "./types.js";

export type Engine = typeof import("./wasm/basic.js");
export type Model = InstanceType<Engine["Figure"]>;

/** The charts of the small module. */
const BASIC = ["line", "bar", "scatter"];

/** A load that fails is tried again at the next call. */
export function loader<Module extends { default: () => Promise<unknown> }>(
  load: () => Promise<Module>,
): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  const start = async (): Promise<Module> => {
    try {
      const module = await load();
      await module.default();
      return module;
    } catch (cause) {
      loading = undefined;
      throw new Error(`cannot load plotlet's WebAssembly: ${cause}`, { cause });
    }
  };
  return () => {
    loading ??= start();
    return loading;
  };
}

const basic = loader(() => import("./wasm/basic.js"));
const charts = loader(() => import("./wasm/charts.js"));

/** The small module has no filters, and no points with an `area` or a `label`. */
export function engineFor({ chart, columns, filters }: Description): Promise<Engine> {
  const hasExtras = [filters ?? [], columns?.area ?? [], columns?.label ?? []].flat().length > 0;
  return BASIC.includes(chart) && !hasExtras ? basic() : charts();
}
