// @ts-check
// Usage: node solve.js MODEL.mps SECONDS
// Prints the best cost and bound that HiGHS reaches, in the words that CBC uses.
import { readFileSync } from "node:fs";
import loadHighs from "highs";

const feasible = 2;

/**
 * @param {string} path
 * @param {number} seconds
 * @returns {Promise<void>}
 */
async function solve(path, seconds) {
  const highs = await loadHighs();
  const model = highs.createModel({ format: "mps", data: readFileSync(path) });
  model.options.set({ output_flag: false, time_limit: seconds });
  model.run();
  if (Number(model.info.get("primal_solution_status")) === feasible) {
    console.log(`Objective value: ${model.getObjectiveValue()}`);
  }
  console.log(`Lower bound: ${model.info.get("mip_dual_bound")}`);
  model.dispose();
}

await solve(process.argv[2], Number(process.argv[3]));
