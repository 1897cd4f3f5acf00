import { serveJobs } from "../jobs/serve_jobs.ts";
import { SERVER_JOBS } from "./jobs.ts";

serveJobs(SERVER_JOBS);
