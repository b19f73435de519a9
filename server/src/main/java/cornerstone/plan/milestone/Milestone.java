package cornerstone.plan.milestone;

import cornerstone.platform.Timestamps;
import cornerstone.platform.store.Stamped;
import cornerstone.platform.wire.Scalars;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "milestones")
class Milestone extends Stamped {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Integer id;

    private String title;
    private LocalDate targetDate;
    private @Nullable String description;
    private @Nullable String color;
    private @Nullable String completedAt;

    @Column
    private @Nullable LocalDate completedOn;

    @Column(updatable = false)
    private @Nullable String createdBy;

    static Milestone by(String authorId) {
        Milestone milestone = new Milestone();
        milestone.createdBy = authorId;
        return milestone;
    }

    int id() {
        return id;
    }

    Milestone apply(MilestoneFields fields, Instant now, ZoneId zone) {
        title = fields.title().or(title);
        targetDate = fields.targetDate().or(targetDate);
        description = fields.description().orNullable(description);
        color = fields.color().orNullable(color);

        fields.completedAt().value().ifPresent(sent -> complete(sent, zone));
        if (!fields.isCompleted().or(fields.completedAt().orNullable(completedAt) != null)) {
            completedAt = null;
            completedOn = null;
        } else if (completedAt == null) {
            complete(Timestamps.format(now), zone);
        }
        return this;
    }

    private void complete(String moment, ZoneId zone) {
        completedOn = Scalars.date(dayOf(moment, zone), "/completedAt");
        completedAt = moment;
    }

    private static String dayOf(String moment, ZoneId zone) {
        try {
            return OffsetDateTime.parse(moment)
                    .atZoneSameInstant(zone)
                    .toLocalDate()
                    .toString();
        } catch (DateTimeException noTimestamp) {
            return moment;
        }
    }
}
