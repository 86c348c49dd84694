package io.pplsd.format.read.understand.fleet;

import static io.pplsd.model.input.Fault.BAD_VALUE;

import io.pplsd.format.read.understand.column.AmountColumn;
import io.pplsd.format.read.understand.column.ColumnRole;
import io.pplsd.format.read.understand.column.ListColumn;
import io.pplsd.format.read.understand.column.ListTable;
import io.pplsd.format.read.understand.column.TimeColumns;
import io.pplsd.model.Decimals;
import io.pplsd.model.UnitOfLength;
import io.pplsd.model.UnitOfTime;
import io.pplsd.model.draft.ListedVehicle;
import io.pplsd.model.draft.VehicleRow;
import io.pplsd.model.input.Located;
import io.pplsd.model.input.Message;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.Word;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the limits and the rates in a list of vehicles, in the units that their headers give, and claims their columns. */
final class VehicleFigures {
    private static final BigDecimal HUNDREDTH = new BigDecimal("0.01");

    /** A day's length up to this is in hours. */
    private static final double MAX_HOURS = 24;

    /** The unit of each rate, or an empty string. */
    final Map<String, String> rateUnits = new LinkedHashMap<>();

    private final ListTable table;
    private final List<VehicleRow.Sums> sums;

    /** @param timed whether the upload has a travel time, without which a figure about time cannot be used */
    VehicleFigures(ListTable table, VehicleColumns columns, boolean timed) {
        this.table = table;
        sums = table.rows().stream()
                .map(row -> new VehicleRow.Sums(new LinkedHashMap<>(), new LinkedHashMap<>()))
                .toList();
        addCosts(columns, ColumnRole.FIXED_COST);
        addCosts(columns, ColumnRole.COST_PER_KM);
        columns.first(ColumnRole.MAX_DISTANCE).ifPresent(column -> {
            Optional<UnitOfLength> unit = UnitOfLength.namedIn(unitText(column));
            addLimit(
                    unit.map(Names::of).orElse(ListedVehicle.ANY_LENGTH),
                    amounts(column, ColumnRole.MAX_DISTANCE, unit.map(Names::of).orElse(""), table));
        });
        columns.first(ColumnRole.MAX_STOPS)
                .ifPresent(column -> addLimit("stops", amounts(column, ColumnRole.MAX_STOPS, "", table)));
        if (timed) {
            addCosts(columns, ColumnRole.COST_PER_HOUR);
            columns.first(ColumnRole.MAX_WORKTIME)
                    .ifPresent(column -> addLimit(
                            "worktime", new TimeColumns(table).durations(column, ColumnRole.MAX_WORKTIME, MAX_HOURS)));
        }
        columns.first(ColumnRole.CO2_PER_KM).ifPresent(column -> addRate("co2", column, ColumnRole.CO2_PER_KM));
    }

    /** Each row's amount in a column, which is claimed. */
    static List<@Nullable Located<BigDecimal>> amounts(
            ListColumn column, ColumnRole role, String unit, ListTable table) {
        AmountColumn amounts = new AmountColumn(column, table);
        table.usage().claim(column, role, unit);
        List<@Nullable Located<BigDecimal>> cells = table.rows().stream()
                .<@Nullable Located<BigDecimal>>map(amounts::optional)
                .toList();
        for (Located<BigDecimal> cell : cells) {
            if (cell != null && Decimals.checked(cell.value(), cell.location()).signum() < 0) {
                throw cell.location()
                        .invalid(
                                BAD_VALUE,
                                "{value} under {column} cannot be negative. Leave the cell empty where it does not apply.",
                                cell.value(),
                                column.title());
            }
        }
        return cells;
    }

    VehicleRow.Sums of(int row) {
        return sums.get(row);
    }

    private String unitText(ListColumn column) {
        return column.fullHeader() + " " + AmountColumn.firstSign(column, table);
    }

    private void addLimit(String of, List<@Nullable Located<BigDecimal>> cells) {
        for (int row = 0; row < cells.size(); row++) {
            Located<BigDecimal> cell = cells.get(row);
            if (cell != null && cell.value().signum() == 0) {
                table.context()
                        .count("skipped-cells", cell.location(), "0", "limit", Message.of("taken as no limit"), "");
            } else if (cell != null) {
                sums.get(row).max().put(of, Decimals.checked(cell.value(), cell.location()));
            }
        }
    }

    /** Several columns of one role add up, as those for fuel and for tolls do. */
    private void addCosts(VehicleColumns columns, ColumnRole role) {
        List<ListColumn> parts = columns.all(role);
        parts.forEach(column -> addRate("cost", column, role));
        if (parts.size() > 1 && !table.roles().isGiven(role)) {
            table.context()
                    .warn(
                            "header-guessed",
                            table.header(),
                            "{columns} were added up. If one of them is no part of the cost, give it the role ignore in {@column}.",
                            ListColumn.titles(parts));
        }
    }

    private void addRate(String rate, ListColumn column, ColumnRole role) {
        String text = unitText(column);
        String unit = role == ColumnRole.CO2_PER_KM
                ? LoadKind.of(text.replaceAll("(?i)co[2₂]e?", " ")).unitIfWeight()
                : VehicleHeader.currency(text);
        BigDecimal factor = text.matches("(?i).*(?<!\\p{L})(cents?|ct|pence|[pc¢](?=/)|¢)(?!\\p{L}).*")
                ? HUNDREDTH
                : BigDecimal.ONE;
        String per = "vehicle";
        String perUnit = per;
        if (role == ColumnRole.COST_PER_HOUR) {
            UnitOfTime time = VehicleHeader.unitOfTime(text).orElse(UnitOfTime.HOURS);
            factor = factor.multiply(time.ofMinutes(BigDecimal.valueOf(60)))
                    .divide(BigDecimal.valueOf(60), MathContext.DECIMAL128);
            per = "worktime";
            perUnit = Names.of(time).replaceFirst("s$", "");
        } else if (role != ColumnRole.FIXED_COST) {
            boolean byRole = table.roles().given(role).contains(column);
            factor = factor.multiply(text.matches(".*100\\W?_?\\p{L}.*") ? HUNDREDTH : BigDecimal.ONE);
            per = UnitOfLength.namedIn(text)
                    .map(Names::of)
                    .orElse(byRole ? Names.of(UnitOfLength.KM) : ListedVehicle.ANY_LENGTH);
            perUnit = per;
        }
        String earlier = rateUnits.merge(rate, unit, (first, next) -> first.isEmpty() ? next : first);
        if (!unit.isEmpty() && unit.length() == earlier.length() && !unit.equalsIgnoreCase(earlier)) {
            throw table.header()
                    .invalid(
                            BAD_VALUE,
                            "the costs are in both {=first} and {=second}. Write them in one currency.",
                            earlier,
                            unit);
        }
        if (role == ColumnRole.FIXED_COST
                && !column.words().has(Word.FIXED, Word.DATE)
                && !table.roles().isGiven(role)) {
            table.warnOfGuess(column, role.id());
        }
        List<@Nullable Located<BigDecimal>> cells = amounts(column, role, (unit + " per " + perUnit).strip(), table);
        for (int row = 0; row < cells.size(); row++) {
            Located<BigDecimal> cell = cells.get(row);
            if (cell == null) {
                table.context()
                        .count(
                                "empty-cells",
                                table.location(table.rows().get(row), column),
                                table.rows().get(row).firstText(),
                                "cell",
                                Message.of("empty under {column}, and taken as 0, in these rows", column.title()),
                                "");
            } else {
                sums.get(row)
                        .rates()
                        .computeIfAbsent(rate, absent -> new LinkedHashMap<>())
                        .merge(per, cell.value().multiply(factor), BigDecimal::add);
            }
        }
    }
}
