package cornerstone.project.trade;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class TradeService {
    private final Trades trades;
    private final Sql sql;

    TradeService(Trades trades, Sql sql) {
        this.trades = trades;
        this.sql = sql;
    }

    @Transactional
    List<TradeView> list(@Nullable String search) {
        return trades.inOrder(search).stream().map(Trade::view).toList();
    }

    @Transactional
    TradeView get(String id) {
        return trades.existing(id).view();
    }

    @Writes
    TradeView create(TradeFields fields) {
        return trades.saveUnique(new Trade().apply(fields)).view();
    }

    @Writes
    TradeView update(String id, TradeFields fields) {
        return trades.saveUnique(trades.existing(id).apply(fields)).view();
    }

    @Writes
    void delete(String id) {
        Trade trade = trades.existing(id);
        if (sql.exists("select 1 from vendors where trade_id = ?", id)) {
            throw new ApiException(ErrorCode.TRADE_IN_USE, "A vendor has this trade");
        }
        trades.delete(trade);
    }
}
