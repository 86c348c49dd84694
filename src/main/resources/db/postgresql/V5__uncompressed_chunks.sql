-- Compressing a chunk of scores takes PostgreSQL ten times as long as storing it. Chunks that exist stay as they are.
alter table job_chunk alter column bytes set storage external;
