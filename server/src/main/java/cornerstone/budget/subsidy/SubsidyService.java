package cornerstone.budget.subsidy;

import cornerstone.account.user.CurrentUser;
import cornerstone.budget.category.CategoryService;
import cornerstone.budget.owner.LineOwner;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.util.List;
import java.util.Set;

@ApplicationScoped
public class SubsidyService {
    private final SubsidyPrograms programs;
    private final SubsidyQueries queries;
    private final CategoryService categories;
    private final CurrentUser currentUser;
    private final Sql sql;
    private final Event<SubsidyStatusChanged> statusChanges;

    SubsidyService(
            SubsidyPrograms programs,
            SubsidyQueries queries,
            CategoryService categories,
            CurrentUser currentUser,
            Sql sql,
            Event<SubsidyStatusChanged> statusChanges) {
        this.programs = programs;
        this.queries = queries;
        this.categories = categories;
        this.currentUser = currentUser;
        this.sql = sql;
        this.statusChanges = statusChanges;
    }

    @Writes
    public SubsidyProgramView create(SubsidyProgramFields fields) {
        return store(SubsidyProgram.by(currentUser.id()), fields);
    }

    @Writes
    SubsidyProgramView update(String id, SubsidyProgramFields fields) {
        SubsidyProgram program = programs.existing(id);
        ApplicationStatus previous = program.status();
        SubsidyProgramView view = store(program, fields);
        if (program.status() != previous) {
            statusChanges.fire(new SubsidyStatusChanged(id, view.name(), previous, program.status()));
        }
        return view;
    }

    @Writes
    void delete(String id) {
        SubsidyProgram program = programs.existing(id);
        if (sql.exists("select 1 from subsidy_links where subsidy_program_id = ?", id)) {
            throw new ApiException(ErrorCode.SUBSIDY_PROGRAM_IN_USE, "Items are still linked to this program");
        }
        programs.delete(program);
    }

    @Writes
    public SubsidyProgramView link(LineOwner owner, String programId) {
        owner.requireIn(sql);
        programs.existing(programId);
        if (sql.update(
                        "insert or ignore into subsidy_links (subsidy_program_id, " + owner.column()
                                + ") values (?, ?)",
                        programId,
                        owner.id())
                == 0) {
            throw new ApiException(ErrorCode.CONFLICT, "The item is linked to this program already");
        }
        return queries.get(programId);
    }

    @Writes
    void unlink(LineOwner owner, String programId) {
        if (sql.update(
                        "delete from subsidy_links where subsidy_program_id = ? and " + owner.column() + " = ?",
                        programId,
                        owner.id())
                == 0) {
            throw ApiException.notFound("link to a subsidy program");
        }
    }

    private SubsidyProgramView store(SubsidyProgram program, SubsidyProgramFields fields) {
        String id = programs.save(program.apply(fields)).id();
        fields.categoryIds().value().map(Set::copyOf).ifPresent(categoryIds -> {
            categoryIds.forEach(categoryId -> categories.requireReferenced(categoryId, "/categoryIds"));
            sql.update("delete from subsidy_categories where subsidy_program_id = ?", id);
            sql.updateEach(
                    "insert into subsidy_categories values (?, ?)", categoryIds, categoryId -> List.of(id, categoryId));
        });
        return queries.get(id);
    }
}
