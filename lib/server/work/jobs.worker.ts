import type { Conversion } from "../../script/convert/convert_files.ts";
import { type Jobs, serveJobs } from "../../workers/serve_jobs.ts";
import { collectGarbageIfGrown } from "./collect_garbage.ts";
import { costSoFar, TOO_COSTLY } from "./job_cost.ts";
import { SERVER_JOBS } from "./jobs.ts";
import { largeBuffersIn } from "./large_buffers.ts";

class TooCostly extends Error {}

/** Has `job` keep its garbage small, and stop once it costs more than its input's `maxCost`. */
function metered(job: Jobs[string]): Jobs[string] {
  return ({ maxCost = Infinity, ...input }: { maxCost?: number }, report) => {
    let handled = 0;
    const checkpoint: Conversion["checkpoint"] = (actions) => {
      collectGarbageIfGrown();
      if (costSoFar(handled, actions) > maxCost) throw new TooCostly();
      handled += actions;
    };
    try {
      return job({ ...input, checkpoint } as never, report);
    } catch (error) {
      if (error instanceof TooCostly) return TOO_COSTLY;
      throw error;
    } finally {
      collectGarbageIfGrown();
    }
  };
}

const jobs = Object.entries(SERVER_JOBS).map(([name, job]) => [name, metered(job)]);
serveJobs(Object.fromEntries(jobs), largeBuffersIn);
