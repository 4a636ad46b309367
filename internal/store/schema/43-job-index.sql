-- jobs_in_order serves every search by status, and each index costs every job some writes.
DROP INDEX IF EXISTS jobs_by_status;
