package cornerstone.platform.store;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.ApiTest;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RememberedTest extends ApiTest {
    @Inject
    Sql sql;

    private int reads;
    private final Remembered<List<String>> areas = new Remembered<>(
            store -> {
                reads++;
                return store.list("select name from areas", row -> row.text("name"));
            },
            "areas");

    @Test
    void isReadAgainOnlyAfterItsTableHasChanged() {
        assertThat(names()).isEmpty();
        job("Dig", 2);
        assertThat(names()).isEmpty();
        assertThat(reads).isOne();

        admin.post("/api/areas", "{name: 'Attic'}").is(201);
        assertThat(names()).containsExactly("Attic");
        installation.execute("update areas set name = 'Loft'");
        assertThat(names()).containsExactly("Loft");
        installation.execute("delete from areas");
        assertThat(names()).isEmpty();
    }

    @Test
    void forgetsWhatItSawOfAChangeThatWasRolledBack() {
        admin.post("/api/areas", "{name: 'Attic'}").is(201);
        QuarkusTransaction.begin();
        sql.update("update areas set name = 'Loft'");
        assertThat(areas.in(sql)).containsExactly("Loft");
        QuarkusTransaction.rollback();

        installation.execute("update areas set name = 'Cellar'");
        assertThat(names()).containsExactly("Cellar");
    }

    @Test
    void ofRowsOnlyASingleUpdatedOneIsReadAlone() {
        RememberedRows<String> rows =
                new RememberedRows<>("areas", "rowid", store -> row -> row.text("name") + ++reads);
        Supplier<List<String>> current = () -> QuarkusTransaction.requiringNew().call(() -> rows.in(sql));
        area("Attic", null);
        area("Hall", null);
        assertThat(current.get()).containsExactly("Attic1", "Hall2");

        installation.execute("update areas set name = 'Loft' where name = 'Attic'");
        assertThat(current.get()).containsExactly("Loft3", "Hall2");
        installation.execute("update areas set name = upper(name)");
        assertThat(current.get()).containsExactly("LOFT4", "HALL5");
        installation.execute("delete from areas where name = 'LOFT'");
        assertThat(current.get()).containsExactly("HALL6");
    }

    private List<String> names() {
        return QuarkusTransaction.requiringNew().call(() -> areas.in(sql));
    }
}
