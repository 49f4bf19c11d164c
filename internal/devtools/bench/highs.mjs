// Solves the integer programs named on the command line with HiGHS, and prints one JSON line for each.
// Usage: node highs.mjs FOLDER_WITH_NODE_MODULES SECONDS FILE...
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

/** @typedef {{ Status: string, ObjectiveValue: number }} Solution */

const [folder, seconds, ...files] = process.argv.slice(2);
/** @type {{ solve(program: string, options: object): Solution }} */
const highs = await createRequire(resolve(folder) + "/")("highs")();
for (const file of files) {
  const program = readFileSync(file, "utf8");
  const start = performance.now();
  const { Status, ObjectiveValue } = highs.solve(program, { time_limit: Number(seconds), mip_rel_gap: 0, output_flag: false });
  const cost = Status !== "Infeasible" && Number.isFinite(ObjectiveValue) ? ObjectiveValue : null;
  console.log(JSON.stringify({ milliseconds: performance.now() - start, cost, proved: Status === "Optimal" }));
}
