package cornerstone.site.photo;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.platform.paging.Pagination;
import cornerstone.platform.paging.Paging;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Sql;
import cornerstone.project.area.AreaFilter;
import cornerstone.project.reference.AreaRef;
import cornerstone.project.reference.References;
import cornerstone.project.settings.SettingsService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** All photos of the house, the latest first. */
@ApplicationScoped
@Transactional
public class Gallery {

    /**
     * Chooses photos.
     *
     * @param areaId areas, separated by commas, with all below them
     * @param q in the caption, the file's name or the record's title, or in the text of its diary entry
     */
    public record GalleryFilter(
            @RestQuery @Nullable String areaId,
            @RestQuery @Nullable LocalDate dateFrom,
            @RestQuery @Nullable LocalDate dateTo,
            @RestQuery @Nullable String q) {}

    /**
     * A photo with its place and day.
     *
     * @param area its own, or else its record's
     * @param date the day on which it was taken, or else added
     */
    public record GalleryPhoto(
            @JsonUnwrapped PhotoView photo,
            @Nullable AreaRef area,
            @Nullable String entityTitle,
            LocalDate date) {}

    public record GalleryPage(List<GalleryPhoto> photos, Pagination pagination) {}

    private static final String FROM = """
             from (select p.*, p.rowid as position, coalesce(taken_at, created_at) as moment, %s as entity_title,
                    (select body from diary_entries where id = p.entity_id) as entry_text,
                    coalesce(area_id, case entity_type
                        when 'AREA' then entity_id
                        when 'WORK_ITEM' then (select w.area_id from work_items w where w.id = p.entity_id)
                        when 'HOUSEHOLD_ITEM' then (select h.area_id from household_items h where h.id = p.entity_id)
                        when 'DEFECT' then (select d.area_id from defects d where d.id = p.entity_id) end) as place_id
                from photos p) p
            """.formatted(RecordType.titleQuery("p.entity_type", "p.entity_id"));

    /**
     * A defect that was made of a diary issue has copies of its photos, alike in when and under which name they were
     * added. Where a filter finds both, the copy stands for the two, since it knows its room.
     */
    private static final String ONCE_EACH = """
             from (select p.*, rank() over (
                    partition by coalesce((select diary_entry_id from defects where id = p.entity_id), entity_id),
                        created_at, original_filename
                    order by entity_type = 'DEFECT' desc) as preference
                %s) p where preference = 1
            """;

    private final Sql sql;
    private final SettingsService settings;

    Gallery(Sql sql, SettingsService settings) {
        this.sql = sql;
        this.settings = settings;
    }

    GalleryPage page(GalleryFilter filter, Paging paging) {
        ZoneId zone = settings.current().zone();
        LocalDate from = filter.dateFrom();
        LocalDate to = filter.dateTo();
        Where where = AreaFilter.narrow(Where.ANY, "place_id", filter.areaId())
                .and(
                        "moment >= ?",
                        from == null ? null : from.atStartOfDay(zone).toInstant())
                .and(
                        "moment < ?",
                        to == null ? null : to.plusDays(1).atStartOfDay(zone).toInstant())
                .containing(filter.q(), "caption", "original_filename", "entity_title", "entry_text");
        String found = ONCE_EACH.formatted(FROM + where.toSql());
        References references = References.in(sql);
        List<GalleryPhoto> photos = sql.list(
                PhotoView.SELECT + found + " order by moment desc, position desc" + paging.toSql(),
                row -> new GalleryPhoto(
                        PhotoView.of(row, references),
                        references.area(row.textOrNull("place_id")),
                        row.textOrNull("entity_title"),
                        LocalDate.ofInstant(row.instant("moment"), zone)),
                where.arguments());
        return new GalleryPage(photos, paging.within(sql.count(found, where.arguments())));
    }
}
