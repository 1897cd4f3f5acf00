import { serveJobs } from "../jobs/serve_jobs.ts";
import { BROWSER_JOBS } from "./jobs.ts";

serveJobs(BROWSER_JOBS);
