import { serveJobs } from "../jobs/serve_jobs.ts";
import { SERVER_JOBS } from "./jobs.ts";
import { largeBuffersIn } from "./large_buffers.ts";

serveJobs(SERVER_JOBS, largeBuffersIn);
