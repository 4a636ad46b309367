-- jobs_in_order serves every search by status. This index is written once for a job, not at each change of status.
DROP INDEX jobs_by_status;
CREATE INDEX jobs_by_end ON jobs (ended) WHERE ended > 0;
