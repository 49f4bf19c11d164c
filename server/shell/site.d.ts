/** One version of the site, as server/assemble.go describes it. */
interface Build {
  version: string;
  assets: Record<string, Asset>;
}

interface Asset {
  /** Relative to the site's root, and named by content. */
  path: string;
  /** In bytes, before compression. */
  size: number;
  integrity: string;
}

/** What a tab asks of a service worker. "version" is answered on the message's port. */
type ShellRequest = "version" | "activate" | "prune";

/** In the service worker. */
declare const BUILD: Build;

/** In the page, from the loader. */
declare var offcutSite: {
  version: string;
  /** The URL of this build's "solver.wasm", "files.wasm", "wasm_exec.js" or a file of web/static. */
  asset(name: string): string;
};

/** From wasm_exec.js. */
declare class Go {
  importObject: WebAssembly.Imports;
  exit(status: number): void;
  run(instance: WebAssembly.Instance): Promise<void>;
}
