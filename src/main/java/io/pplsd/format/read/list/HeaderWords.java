package io.pplsd.format.read.list;

import io.pplsd.model.UnitOfTime;
import io.pplsd.model.input.Names;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The headers that lists usually have, in the main European languages. They are written in lower case without accents. */
public final class HeaderWords {

    /** How well a header fits a role. */
    enum Fit {
        NONE,
        CONTAINS_WORD,
        EXACT
    }

    private static final String NAME =
            "name|names|label|title|bezeichnung|nom|libelle|nombre|nome|naam|nazwa|namn|navn|nimi|nazev|nev|название|имя|ονομα";

    private static final String PLACE =
            "stop|place|city|town|location|site|customer|cust|client|store|shop|depot|station|point|node|vertex|zone|capital|waypoint"
                    + "|ort|stadt|kunde|standort|haltestelle|filiale|ville|lieu|commune|arret|ciudad|lugar|parada|cliente|punto|municipio|localidad|citta|luogo|comune|fermata"
                    + "|cidade|local|plaats|stad|klant|locatie|miasto|miejsce|klient|punkt|plats|sted|kund|kaupunki|mesto|varos|город|πολη";

    private static final String ID =
            "id|ids|no|nr|num|number|nummer|numero|n|index|idx|i|code|ref|key|lp|fid|objectid|osmid|unnamed 0";

    private static final String ADDRESS =
            "address|addr|street|adresse|anschrift|strasse|rue|direccion|calle|indirizzo|endereco|morada|adres|straat|ulica|adress|osoite|adresa|адрес";

    private static final String REMARKS =
            "remarks?|notes?|comments?|description|desc|cmt|bemerkung(en)?|notiz(en)?|kommentar|remarques?|commentaires?|notas?|observaciones|observacoes|opmerking(en)?|uwagi";

    private static final String DETAILS =
            "post ?code|postal|zip|zipcode|pincode|plz|postleitzahl|cp|cap|cep|kod|postnummer|phone|tel|telefon|telephone|hausnummer|house|country|state";

    private static final String LATITUDE =
            "(geo|gps)?lat|latt?itud(e|es|ine)?|breite(ngrad)?|breedte(graad)?|szerokosc|bredde?grad|leveys(aste)?|sirka|szelesseg|enlem|широта|πλατος";

    private static final String LONGITUDE =
            "(geo|gps)?(lon|lng|long)|longt?itu[dt](e|es|ine)?|lae?nge(ngrad)?|lengte(graad)?|dlugosc|l[aæe]ngde?grad|pituus(aste)?|delka|hosszusag|boylam|долгота|μηκος";

    private static final String AXIS =
            "coord(inate|onnee|enada|inata)?s?|koord(inate)?|pos(ition)?|loc(ation)?|point|utm|axis|km|m";

    private static final String FROM =
            "from|origin|orig|source|src|start|departure|u|tail|von|startort|de|depart|origine|origen|desde|da|partenza|origem|van|z|od|skad|fran|fra|mista|откуда";

    private static final String TO =
            "to|destination|dest|dst|target|end|arrival|v|head|nach|bis|ziel|zielort|a|vers|arrivee|destino|hasta|destinazione|arrivo|para|naar|do|dokad|till|til|mihin|куда";

    private static final String WINDOW =
            "(time |delivery )?(window|slot)|opening (hours|times)|zeitfenster|creneau|ventana horaria|tijdvenster";
    private static final String END_DETAIL = String.join("|", NAME, PLACE, ID, ADDRESS);

    private static final Map<ColumnRole, Pattern> EXACT = new EnumMap<>(Map.ofEntries(
            exact(ColumnRole.LATITUDE, LATITUDE),
            exact(ColumnRole.LONGITUDE, LONGITUDE),
            exact(ColumnRole.X, qualified("x", AXIS) + "|easting|rechtswert"),
            exact(ColumnRole.Y, qualified("y", AXIS) + "|northing|hochwert"),
            exact(ColumnRole.FROM, qualified(FROM, END_DETAIL) + "|input id"),
            exact(ColumnRole.TO, qualified(TO, END_DETAIL)),
            exact(
                    ColumnRole.DEMAND,
                    "demands?|load|quantity|qty|bedarf|menge|demande|quantite|demanda|cantidad|domanda|vraag|popyt"),
            exact(
                    ColumnRole.SERVICE,
                    "service( ?(time|duration))?( ?min(ute)?s?)?|(stop|dwell|unloading) (time|minutes|duration)|servicezeit|standzeit|temps de service|tiempo de servicio"),
            exact(
                    ColumnRole.EARLIEST,
                    "earliest( time| arrival| start| delivery)?|ready( ?time)?|open(s|ing)?( time)?|(tw|time window|window) (start|from|open|early)|start time|(time|deliver|delivery) (from|after)|not before|fruhestens|au plus tot|"
                            + WINDOW),
            exact(
                    ColumnRole.LATEST,
                    "latest( time| arrival| start| delivery)?|due( ?(date|time))?|clos(es?|ing)( time)?|deadline|(tw|time window|window) (end|to|close|late)|end time|(time|deliver|delivery) (to|by|until|before)|not after|spatestens|au plus tard|"
                            + WINDOW),
            exact(ColumnRole.PRIZE, "prizes?|reward|pramie|premio")));

    private static final Map<ColumnRole, Pattern> CONTAINED =
            Map.of(ColumnRole.LATITUDE, word(LATITUDE), ColumnRole.LONGITUDE, word(LONGITUDE));

    private static final Pattern NAMING = word(NAME + "|(" + PLACE + ")n?name");
    private static final Pattern NUMBERING = word(ID);

    /** The headers of columns that can name a stop, the best first. */
    private static final List<Pattern> LABELS =
            List.of(NAMING, Pattern.compile(PLACE), word(ADDRESS), word(PLACE), NUMBERING);

    private static final Pattern IDENTIFIER =
            Pattern.compile("(.* )?(" + ID + ")|(id|no|nr) .*|(" + PLACE + ")(id|nr)?");
    private static final Pattern REMARK = word(REMARKS);
    private static final Pattern DETAIL = word(String.join("|", ADDRESS, REMARKS, DETAILS));
    private static final Pattern HEIGHT = Pattern.compile("ele|elevation( m| ft)?");
    private static final Pattern ITEM = Pattern.compile(
            "(item|project|projekt|projet|proyecto|product|produkt|artikel|article|initiative|measure|feature|option|candidate|asset|task)s?");
    private static final Pattern CARGO = Pattern.compile(
            "(weight|volume|gewicht|volumen|poids|peso|waga)( kg| t| lbs?| l| m3)?|kg|pallets|crates|parcels|packages|boxes|cartons|units|paletten|pakete|palettes|colis|paquetes|bultos");
    private static final Pattern LONGITUDE_FIRST = Pattern.compile(".*(lon|lng).*lat.*");
    private static final Pattern PLANAR_PAIR = Pattern.compile("(.* )?x ?y( .*)?");

    private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern UNIT_OR_ACCENT = Pattern.compile("(?<=\\p{L})\\h*[(\\[][^()\\[\\],]*[)\\]]|\\p{M}");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    private HeaderWords() {}

    static Fit fit(String header, ColumnRole role) {
        String words = words(header);
        boolean isTime = role == ColumnRole.SERVICE || role == ColumnRole.EARLIEST || role == ColumnRole.LATEST;
        Pattern exact = EXACT.get(role);
        if (exact != null
                && (exact.matcher(words).matches()
                        || (isTime
                                && exact.matcher(UnitOfTime.withoutEnding(words))
                                        .matches()))) {
            return Fit.EXACT;
        }
        return CONTAINED.containsKey(role) && CONTAINED.get(role).matcher(words).matches()
                ? Fit.CONTAINS_WORD
                : Fit.NONE;
    }

    /** How well a column would name stops: 0 is best, and it is empty if the header says nothing of that. */
    static OptionalInt labelRank(String header) {
        String words = words(header);
        return IntStream.range(0, LABELS.size())
                .filter(rank -> LABELS.get(rank).matcher(words).matches())
                .findFirst();
    }

    static boolean isName(String header) {
        return NAMING.matcher(words(header)).matches();
    }

    static boolean isItem(String header) {
        return ITEM.matcher(words(header)).matches();
    }

    /** Whether a column measures goods, which are the demands if the vehicles have a capacity. */
    static boolean isCargo(String header) {
        return CARGO.matcher(words(header)).matches();
    }

    static boolean isId(String header) {
        return NUMBERING.matcher(words(header)).matches();
    }

    /** Whether a column identifies or describes its rows, so that its numbers are no quantities. */
    static boolean isDescriptive(String header) {
        String words = words(header);
        return IDENTIFIER.matcher(words).matches()
                || DETAIL.matcher(words).matches()
                || HEIGHT.matcher(words).matches()
                || isName(header);
    }

    /** Whether the header is any that lists of stops usually have. */
    public static boolean isKnown(String header) {
        return header.length() > 1
                && (isDescriptive(header)
                        || Arrays.stream(ColumnRole.values()).anyMatch(role -> fit(header, role) != Fit.NONE));
    }

    public static boolean isRemarks(String header) {
        return REMARK.matcher(words(header)).matches();
    }

    /** Whether the header of a column of coordinate pairs puts the longitude first. */
    static boolean isLongitudeFirst(String header) {
        return LONGITUDE_FIRST.matcher(words(header)).matches();
    }

    static boolean isPlanarPair(String header) {
        return PLANAR_PAIR.matcher(words(header)).matches();
    }

    /** The header as plain words: "StopLat (°N)" becomes "stop lat". */
    private static String words(String header) {
        String decomposed = Normalizer.normalize(
                CAMEL_CASE.matcher(Names.tidy(header, Names.MAX_LENGTH)).replaceAll(" "), Normalizer.Form.NFKD);
        String plain = UNIT_OR_ACCENT
                .matcher(decomposed)
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replace('ł', 'l');
        return PUNCTUATION.matcher(plain).replaceAll(" ").strip();
    }

    private static Map.Entry<ColumnRole, Pattern> exact(ColumnRole role, String words) {
        return Map.entry(role, Pattern.compile(words));
    }

    private static Pattern word(String words) {
        return Pattern.compile("(.* )?(" + words + ")( .*)?");
    }

    /** A word with a qualifier before it or up to two after it, as in "from city id". */
    private static String qualified(String words, String qualifiers) {
        return "((" + qualifiers + ") (de |di |d )?)?(" + words + ")( ?(" + qualifiers + ")){0,2}";
    }
}
