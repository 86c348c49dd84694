package io.pplsd.job.schedule;

import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import java.util.function.Supplier;

/** A SQL dialect that both H2 and PostgreSQL accept. With automatic detection, db-scheduler warns about H2. */
class PlainSql extends DefaultJdbcCustomization {

    PlainSql() {
        super(false);
    }

    /** The same dialect, in which each poll fetches only what a filter allows at that moment. */
    static PlainSql filtered(Supplier<JobFilter> filter) {
        return new PlainSql() {
            @Override
            public String createSelectDueQuery(String table, int limit, String andCondition, boolean orderByPriority) {
                JobFilter now = filter.get();
                return super.createSelectDueQuery(
                        table, Math.min(limit, now.limit()), andCondition + now.condition(), orderByPriority);
            }
        };
    }

    @Override
    public boolean supportsExplicitQueryLimitPart() {
        return true;
    }

    @Override
    public String getQueryLimitPart(int limit) {
        return " limit " + limit;
    }
}
