package cornerstone.budget.invoice;

import cornerstone.platform.Money;
import cornerstone.platform.store.Identified;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@SuppressWarnings("UnusedVariable") // some fields are read only through the ledger
@Entity
@Table(name = "itemisations")
class Itemisation extends Identified {
    @Column(updatable = false)
    private String invoiceId;

    @Column(updatable = false)
    private String budgetLineId;

    private Money amount;

    static Itemisation of(String invoiceId, String budgetLineId) {
        Itemisation itemisation = new Itemisation();
        itemisation.invoiceId = invoiceId;
        itemisation.budgetLineId = budgetLineId;
        return itemisation;
    }

    Itemisation resize(Money next) {
        amount = next;
        return this;
    }

    String budgetLineId() {
        return budgetLineId;
    }
}
