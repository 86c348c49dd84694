package io.pplsd.model.draft;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a row says of its stop beyond the short form.
 *
 * @param goods none if the row's demand says it all
 * @param windows those after the first
 * @param shipment a number that the two ends of a shipment share, which is negative where it is loaded; 0 for any other stop
 */
public record StopRules(OrderRow.Goods goods, List<Interval> windows, OrderRow.Crew crew, int shipment) {
    public static final StopRules NONE = new StopRules(OrderRow.Goods.NONE, List.of(), OrderRow.Crew.ANY, 0);

    public StopRules inShipment(int number) {
        return new StopRules(goods, windows, crew, number);
    }

    /** These rules, and what another file's row adds to them. */
    StopRules merge(StopRules other) {
        return new StopRules(
                new OrderRow.Goods(
                        either(goods.delivery(), other.goods.delivery()), either(goods.pickup(), other.goods.pickup())),
                windows.isEmpty() ? other.windows : windows,
                new OrderRow.Crew(
                        Stream.concat(crew.skills().stream(), other.crew.skills().stream())
                                .distinct()
                                .toList(),
                        crew.vehicle() == null ? other.crew.vehicle() : crew.vehicle(),
                        crew.usual() == null ? other.crew.usual() : crew.usual()),
                shipment == 0 ? other.shipment : shipment);
    }

    private static List<BigDecimal> either(List<BigDecimal> first, List<BigDecimal> second) {
        return first.size() != second.size()
                ? first.isEmpty() ? second : first
                : IntStream.range(0, first.size())
                        .mapToObj(k -> first.get(k).max(second.get(k)))
                        .toList();
    }
}
