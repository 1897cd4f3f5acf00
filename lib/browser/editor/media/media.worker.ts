import { serveJobs } from "../../../workers/serve_jobs.ts";
import { MEDIA_JOBS } from "./jobs.ts";

serveJobs(MEDIA_JOBS);
