import { serveJobs } from "../../../workers/serve_jobs.ts";
import { LIBRARY_JOBS } from "./jobs.ts";

serveJobs(LIBRARY_JOBS);
