-- Whether the shard's latest attempt has saved more than any before it. A crash of such an attempt is not counted.
alter table job_shard add column progressed boolean default false not null;

-- How long the job had been searching when the shard first started, for the limit on a whole job's time.
alter table job_shard add column start_seconds double precision default 0 not null;

-- The objectives and the heap size of the costs, as JSON, so that fronts are served without loading the costs.
-- For instances that were stored before this migration it is filled in at their first use.
alter table instance add column costs_summary varchar;
