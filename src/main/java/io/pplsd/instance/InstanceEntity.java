package io.pplsd.instance;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.springframework.data.domain.Persistable;
import tools.jackson.databind.json.JsonMapper;

@Entity
@Immutable
@Table(name = "instance")
class InstanceEntity implements Persistable<String> {

    @Id
    private String id = "";

    @SuppressWarnings("UnusedVariable") // Queries order by it.
    private Instant createdAt = Instant.EPOCH;

    private String summary = "";

    InstanceEntity() {}

    // Uses the default mapper, because the stored JSON must not depend on the settings of the API's mapper.
    InstanceEntity(InstanceSummary summary) {
        id = summary.id();
        createdAt = summary.createdAt();
        this.summary = JsonMapper.shared().writeValueAsString(summary);
    }

    InstanceSummary summary() {
        return JsonMapper.shared().readValue(summary, InstanceSummary.class);
    }

    @Override
    public String getId() {
        return id;
    }

    /** An instance never changes, so saving one always inserts, and fails if its id is taken. */
    @Override
    public boolean isNew() {
        return true;
    }
}
