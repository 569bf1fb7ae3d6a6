package org.etcslog.analyzer.internal.pack;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import org.etcslog.analyzer.internal.check.Dimension;
import org.etcslog.analyzer.internal.check.Expression;
import org.etcslog.analyzer.internal.check.Expression.Operand;
import org.etcslog.analyzer.internal.check.Quantities;
import org.etcslog.analyzer.internal.check.Quantity;
import org.etcslog.analyzer.internal.check.SiteParameter;
import org.etcslog.common.Suggestions;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.EtcsId;

/** Reads sums such as {@code ma-end@3 - 100 m}, and checks their units. */
public final class ExpressionReader {
    private static final java.util.regex.Pattern FIGURE =
            java.util.regex.Pattern.compile("(\\d{1,9}(?:[.,]\\d{1,9})?) ?(\\D*)");
    private static final java.util.regex.Pattern GROUP = java.util.regex.Pattern.compile("(\\d{1,4})/(\\d{1,5})");
    private static final java.util.regex.Pattern SIGN = java.util.regex.Pattern.compile(" ?\\+ ?| - ");
    private static final java.util.regex.Pattern OF_TSR = java.util.regex.Pattern.compile("([a-z-]+)\\(([^()]+)\\)");
    private static final int LONGEST = 200;
    private static final int MOST_TERMS = 200;
    private static final Map<String, Expression.Constant> UNITS = Map.of(
            "km/h",
            new Expression.Constant(Dimension.SPEED, 1),
            "m",
            new Expression.Constant(Dimension.LENGTH, 1),
            "km",
            new Expression.Constant(Dimension.LENGTH, 1000),
            "ms",
            new Expression.Constant(Dimension.TIME, 0.001),
            "s",
            new Expression.Constant(Dimension.TIME, 1),
            "min",
            new Expression.Constant(Dimension.TIME, 60),
            "h",
            new Expression.Constant(Dimension.TIME, 3600));

    private final Map<String, SiteParameter> parameters;
    private final BiConsumer<YamlNode, String> stepNamed;
    private final Set<String> used = new HashSet<>();

    /** {@code stepNamed} is told of each step that an expression refers to, for a check once all steps are known. */
    public ExpressionReader(Map<String, SiteParameter> parameters, BiConsumer<YamlNode, String> stepNamed) {
        this.parameters = parameters;
        this.stepNamed = stepNamed;
    }

    /** For a run sheet, which knows neither steps nor parameters. */
    public static ExpressionReader plain() {
        return new ExpressionReader(Map.of(), (node, step) -> {
            throw node.error("a step cannot be named here", "write a figure with its unit");
        });
    }

    /** Its dimension must be one of the allowed; a figure with no unit is taken only as a speed or a count. */
    public Expression read(YamlNode node, String written, Dimension... allowed) {
        String text = written.replace('\u00A0', ' ').replace('–', '-').strip().replaceAll("\\s+", " ");
        if (text.length() > LONGEST) {
            throw node.error(
                    "this is longer than " + LONGEST + " characters",
                    "write a short sum, such as " + allowed[0].example());
        }
        List<Expression.Term> terms = new ArrayList<>();
        Dimension dimension = allowed[0];
        Matcher signs = SIGN.matcher(text);
        for (int from = 0, sign = 1; from >= 0; ) {
            boolean more = signs.find();
            Dimension[] fitting = terms.isEmpty()
                    ? allowed
                    : new Dimension[] {dimension == Dimension.PLACE ? Dimension.LENGTH : dimension};
            String word = text.substring(from, more ? signs.start() : text.length());
            Operand operand = operand(node, word, fitting[0]);
            Dimension found = dimension(operand);
            if (!List.of(fitting).contains(found)) {
                throw node.error(
                        "'" + word + "' is a " + found.id() + ", where a " + fitting[0].id() + " is needed",
                        "write one such as " + fitting[0].example());
            }
            dimension = terms.isEmpty() ? found : dimension;
            terms.add(new Expression.Term(sign, operand));
            sign = more && signs.group().contains("-") ? -1 : 1;
            from = more ? signs.end() : -1;
        }
        if (count(terms) > MOST_TERMS) {
            throw node.error(
                    "with those of its parameters, this sum has more than " + MOST_TERMS + " terms",
                    "build fewer parameters on one another");
        }
        return new Expression(dimension, List.copyOf(terms), text);
    }

    /** Whether an expression read so far names the parameter. */
    boolean uses(String parameter) {
        return used.contains(parameter);
    }

    private int count(List<Expression.Term> terms) {
        int count = terms.size();
        for (Expression.Term term : terms) {
            if (term.operand() instanceof Expression.Site site) {
                Expression value =
                        Objects.requireNonNull(parameters.get(site.name())).value();
                count += value == null ? 0 : count(value.terms());
            }
        }
        return count;
    }

    public Expression read(YamlNode node, Dimension... allowed) {
        return read(node, node.text(), allowed);
    }

    /** The id of a step. */
    String step(YamlNode node) {
        stepNamed.accept(node, node.text());
        return node.text();
    }

    private Operand operand(YamlNode node, String word, Dimension expected) {
        if (GROUP.matcher(word).matches()) {
            int group = group(node, word);
            return new Expression.Group(EtcsId.country(group), EtcsId.number(group));
        }
        Matcher figure = FIGURE.matcher(word);
        if (figure.matches()) {
            return constant(node, figure.group(1), figure.group(2), expected);
        }
        if (word.startsWith("$")) {
            if (!parameters.containsKey(word.substring(1))) {
                throw node.error(
                        "unknown parameter '" + word + "'",
                        parameters.isEmpty()
                                ? "declare it under 'parameters'"
                                : Suggestions.remedy(word.substring(1), parameters.keySet()));
            }
            used.add(word.substring(1));
            return new Expression.Site(word.substring(1));
        }
        int at = word.indexOf('@', word.lastIndexOf(')') + 1);
        String name = at < 0 ? word : word.substring(0, at);
        Matcher chosen = OF_TSR.matcher(name);
        Expression identity = chosen.matches() ? read(node, chosen.group(2), Dimension.NUMBER) : null;
        name = identity == null ? name : chosen.group(1);
        Quantity quantity = Quantities.byName().get(name);
        if (quantity == null) {
            boolean wordy = !name.isEmpty() && Character.isLetter(name.charAt(0));
            throw node.error(
                    wordy ? "unknown signal '" + name + "'" : "'" + word + "' is no " + expected.id(),
                    wordy
                            ? Suggestions.remedy(name, Quantities.byName().keySet())
                            : "write one such as " + expected.example() + ", with spaces around a minus");
        }
        if (at >= 0) {
            stepNamed.accept(node, word.substring(at + 1));
        }
        Expression.Named named = new Expression.Named(quantity, at < 0 ? null : word.substring(at + 1));
        if (identity != null && !Quantities.isOfTsr(quantity)) {
            throw node.error("'" + name + "' takes no identity", "only a TSR has one, as in tsr-start(12)");
        }
        return identity == null ? named : new Expression.OfTsr(named, identity);
    }

    private static Operand constant(YamlNode node, String digits, String unit, Dimension expected) {
        double value = Double.parseDouble(digits.replace(',', '.'));
        if (unit.isEmpty()) {
            if (expected != Dimension.SPEED && expected != Dimension.NUMBER) {
                throw node.error("'" + digits + "' has no unit", "write it as in " + expected.example());
            }
            return new Expression.Constant(expected, value);
        }
        Expression.Constant one = UNITS.get(unit.toLowerCase(Locale.ROOT));
        if (one == null) {
            throw node.error("unknown unit '" + unit + "'", Suggestions.remedy(unit, UNITS.keySet()));
        }
        if (unit.equals("m") && digits.matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
            throw node.error(
                    "'" + digits + " m' may have a decimal mark or a thousands separator",
                    "write it without the separator, or with fewer decimals");
        }
        return new Expression.Constant(one.dimension(), value * one.value());
    }

    /** A balise group written as NID_C/NID_BG, as the timeline codes it. */
    static int group(YamlNode node, String word) {
        Matcher group = GROUP.matcher(word);
        if (!group.matches() || !EtcsId.fits(Integer.parseInt(group.group(1)), Integer.parseInt(group.group(2)))) {
            throw node.error("'" + word + "' is no balise group", "write NID_C/NID_BG, up to 1023/16383");
        }
        return EtcsId.of(Integer.parseInt(group.group(1)), Integer.parseInt(group.group(2)));
    }

    private Dimension dimension(Operand operand) {
        if (operand instanceof Expression.Constant constant) {
            return constant.dimension();
        }
        if (operand instanceof Expression.Site site) {
            return Objects.requireNonNull(parameters.get(site.name())).dimension();
        }
        if (operand instanceof Expression.OfTsr tsr) {
            return tsr.named().quantity().dimension();
        }
        return operand instanceof Expression.Named named ? named.quantity().dimension() : Dimension.PLACE;
    }
}
