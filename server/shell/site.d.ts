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
type ShellRequest = "version" | "activate";
