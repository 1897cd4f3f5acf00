import { serveJobs } from "../../workers/serve_jobs.ts";
import { BROWSER_JOBS } from "./jobs.ts";

serveJobs(BROWSER_JOBS);
