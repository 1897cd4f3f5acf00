import { serveJobs } from "../../workers/serve_jobs.ts";
import { SURVEY_JOBS } from "./survey_jobs.ts";

serveJobs(SURVEY_JOBS);
