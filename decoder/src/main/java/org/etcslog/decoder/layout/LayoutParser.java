package org.etcslog.decoder.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Turns the lines of one declaration into the nodes that hold for one version. */
final class LayoutParser {
    private final Schema schema;
    private final Section section;
    private final Set<String> openGroups = new HashSet<>();

    LayoutParser(Schema schema, Section section) {
        this.schema = schema;
        this.section = section;
    }

    Layout parse(Line declaration, int number) {
        List<Node> body = new ArrayList<>();
        append(declaration, new HashSet<>(), body);
        Node last = body.isEmpty() ? null : body.get(body.size() - 1);
        if (section.isMessage() && !(last instanceof Node.Packets) && !(last instanceof Node.Data)) {
            body.add(new Node.Packets(packetSection(), List.of(), Set.of(), false));
        }
        if (body.isEmpty() && section != Section.RECORD) {
            throw declaration.fault("the layout is empty");
        }
        return new Layout(section, number, declaration.word(2), declaration.title(), List.copyOf(body));
    }

    /** {@code known} holds the variables that are sure to have been read, which an {@code if} may test. */
    private void append(Line parent, Set<Variable> known, List<Node> nodes) {
        for (Line line : parent.children()) {
            if (!schema.holds(line)) {
                continue;
            }
            switch (line.word(0)) {
                case "" -> append(line, known, nodes);
                case "use" -> use(line, known, nodes);
                case "if" -> nodes.add(condition(line, known));
                case "else" -> otherwise(line, known, nodes);
                case "repeat" -> nodes.add(repeat(line, known));
                case "packets" -> nodes.add(packets(line));
                case "embed" -> nodes.add(embedded(line));
                case "data" -> nodes.add(new Node.Data());
                default -> values(line, known, nodes);
            }
        }
    }

    private List<Node> block(Line line, Set<Variable> known) {
        List<Node> nodes = new ArrayList<>();
        append(line, new HashSet<>(known), nodes);
        if (nodes.isEmpty()) {
            throw line.fault("nothing is indented under '" + line.word(0) + "' in version " + schema);
        }
        return List.copyOf(nodes);
    }

    private void values(Line line, Set<Variable> known, List<Node> nodes) {
        if (!line.children().isEmpty()) {
            throw line.fault("nothing may be indented under a variable");
        }
        for (String name : line.words()) {
            Variable variable = variable(line, name);
            known.add(variable);
            int unit = variable.lengthUnit();
            nodes.add(unit == 0 ? new Node.Value(variable) : new Node.Length(variable, unit));
        }
    }

    private void use(Line line, Set<Variable> known, List<Node> nodes) {
        String name = line.word(1);
        if (!openGroups.add(name)) {
            throw line.fault("group " + name + " uses itself");
        }
        append(schema.group(line), known, nodes);
        openGroups.remove(name);
    }

    private Node condition(Line line, Set<Variable> known) {
        Variable variable = variable(line, line.word(1));
        if (!known.contains(variable)) {
            throw line.fault(variable + " has not been read at this point");
        }
        boolean equal = line.word(2).equals("=");
        if ((!equal && !line.word(2).equals("!=")) || line.words().size() < 4) {
            throw line.fault("expected 'if NAME = values' or 'if NAME != values'");
        }
        Set<Long> values = new TreeSet<>();
        for (String word : line.words().subList(3, line.words().size())) {
            long value = line.integer(word);
            if (Long.SIZE - Long.numberOfLeadingZeros(value) > variable.bits()) {
                throw line.fault(word + " does not fit " + variable);
            }
            values.add(value);
        }
        List<Node> block = block(line, known);
        return new Node.If(
                variable, Collections.unmodifiableSet(values), equal ? block : List.of(), equal ? List.of() : block);
    }

    private void otherwise(Line line, Set<Variable> known, List<Node> nodes) {
        int last = nodes.size() - 1;
        if (last < 0
                || !(nodes.get(last) instanceof Node.If test)
                || !test.otherwise().isEmpty()) {
            throw line.fault("'else' must follow an 'if NAME = values'");
        }
        nodes.set(last, new Node.If(test.variable(), test.values(), test.then(), block(line, known)));
    }

    private Node repeat(Line line, Set<Variable> known) {
        String count = line.word(1);
        if (count.isEmpty() || Character.isDigit(count.charAt(0))) {
            return new Node.Repeat(null, (int) line.integer(count), block(line, known));
        }
        int plus = line.word(2).equals("+") ? (int) line.integer(line.word(3)) : 0;
        return new Node.Repeat(variable(line, count), plus, block(line, known));
    }

    private Node embedded(Line line) {
        Section embedded = Section.of(line.word(1));
        if (section != Section.RECORD || embedded == null || !(embedded.isMessage() || embedded.isTelegram())) {
            throw line.fault("only a record can embed, and only a telegram, a loop or a message");
        }
        return new Node.Embedded(embedded);
    }

    private Node packets(Line line) {
        if (!section.isMessage() && !section.isTelegram()) {
            throw line.fault("only messages and telegrams hold packets");
        }
        List<List<Integer>> required = new ArrayList<>();
        Set<Integer> allowed = new TreeSet<>();
        listPackets(line, required, allowed);
        return new Node.Packets(
                packetSection(), List.copyOf(required), Collections.unmodifiableSet(allowed), section.isTelegram());
    }

    private void listPackets(Line parent, List<List<Integer>> required, Set<Integer> allowed) {
        for (Line line : parent.children()) {
            if (!schema.holds(line)) {
                continue;
            }
            switch (line.word(0)) {
                case "required" -> {
                    required.add(numbers(line));
                    allowed.addAll(numbers(line));
                }
                case "optional" -> allowed.addAll(numbers(line));
                case "use" -> listPackets(schema.group(line), required, allowed);
                default -> throw line.fault("expected 'required', 'optional' or 'use'");
            }
        }
    }

    /** A list may name packets of other versions; they drop out here. */
    private List<Integer> numbers(Line line) {
        List<Integer> numbers = new ArrayList<>();
        for (String word : line.words().subList(1, line.words().size())) {
            int number = (int) line.integer(word);
            if (schema.declares(packetSection(), number)) {
                numbers.add(number);
            }
        }
        if (numbers.isEmpty() && line.word(0).equals("required")) {
            throw line.fault("version " + schema + " declares none of these packets");
        }
        return List.copyOf(numbers);
    }

    private Section packetSection() {
        return section == Section.MESSAGE_TO_TRACK ? Section.PACKET_TO_TRACK : Section.PACKET_TO_TRAIN;
    }

    private Variable variable(Line line, String name) {
        Variable variable = schema.find(name);
        if (variable == null) {
            throw line.fault("version " + schema + " has no variable '" + name + "'");
        }
        return variable;
    }
}
