package org.comodulo.io.array;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.MissingChoiceException;
import org.comodulo.io.ReadingNotes;
import org.comodulo.io.support.Texts;
import org.comodulo.io.timing.TimeNames;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Warning;

/** Picks, among a file's variables, the arrays that hold its signals. */
final class SignalChoice {
    /** An array this many times smaller than the largest is taken for settings or events. */
    private static final int MINOR_RATIO = 100;

    private SignalChoice() {}

    static boolean isTimeVector(Variable.Numeric array) {
        return array.shape().size() == 1 && TimeNames.isTime(array.field());
    }

    /** One array, or several vectors of one length. */
    static List<Variable.Numeric> choose(
            String fileName,
            List<Variable> variables,
            ImportOptions options,
            ReadingNotes notes,
            List<Warning> warnings) {
        String wanted = options.variable();
        List<Variable.Numeric> arrays =
                numeric(variables).filter(array -> array.size() > 1).toList();
        List<Variable.Numeric> signals = arrays.size() == 1
                ? arrays
                : arrays.stream()
                        .filter(array -> !isTimeVector(array) && !array.name().equals(options.timeColumn()))
                        .toList();
        if (signals.isEmpty()) {
            throw noSignal(fileName, variables);
        }
        notes.variable(null, namesOf(signals));
        if (wanted != null) {
            Variable.Numeric named = named(fileName, variables, wanted, namesOf(signals));
            notes.variable(wanted, namesOf(signals));
            return List.of(named);
        }
        Variable.Numeric largest = Collections.max(signals, Comparator.comparingLong(Variable.Numeric::size));
        List<Variable.Numeric> major =
                signals.stream().filter(array -> !isMinor(array, largest)).toList();
        if (major.size() > 1 && !major.stream().allMatch(array -> array.shape().equals(List.of(largest.size())))) {
            List<String> described = signals.stream()
                    .map(array -> array.name() + " (" + array.shapeText() + ")")
                    .toList();
            throw askVariable(
                    fileName + " holds several arrays that could be the signal: " + Texts.list(described) + ".",
                    namesOf(signals));
        }
        List<String> unused = namesOf(
                signals.stream().filter(array -> isMinor(array, largest)).toList());
        if (!unused.isEmpty()) {
            warnings.add(new Warning(
                    "unused-variables",
                    "Smaller arrays are left out: " + Texts.list(unused) + ". Choose one as the variable to read it."));
        }
        notes.variable(major.size() == 1 ? largest.name() : null, namesOf(signals));
        return major;
    }

    static Stream<Variable.Numeric> numeric(List<Variable> variables) {
        return variables.stream().filter(Variable.Numeric.class::isInstance).map(Variable.Numeric.class::cast);
    }

    /** Far smaller than the largest array, or one value for each of its channels or trials. */
    private static boolean isMinor(Variable.Numeric array, Variable.Numeric largest) {
        return array.size() < largest.size() / MINOR_RATIO
                || (array.size() < largest.longestAxis() && largest.shape().contains(array.size()));
    }

    private static Variable.Numeric named(
            String fileName, List<Variable> variables, String wanted, List<String> candidates) {
        Variable found = variables.stream()
                .filter(variable -> variable.name().equals(wanted))
                .findFirst()
                .orElse(null);
        if (found instanceof Variable.Numeric array && array.size() > 1) {
            return array;
        }
        String cause = found == null
                ? fileName + " has no variable \"" + wanted + "\"."
                : wanted + " holds " + contents(found) + ", and no signal.";
        throw askVariable(cause + " The arrays of real numbers are: " + Texts.list(candidates) + ".", candidates);
    }

    private static BadInputException noSignal(String fileName, List<Variable> variables) {
        List<String> described = variables.stream()
                .map(variable -> variable.name() + " holds " + contents(variable))
                .toList();
        return new BadInputException(fileName + " holds no signal"
                + (described.isEmpty() ? "" : ": " + Texts.list(described))
                + ". Save the signal as a plain vector or matrix of real numbers.");
    }

    private static String contents(Variable variable) {
        if (variable instanceof Variable.Numeric array) {
            return array.size() == 0 ? "an empty array" : array.size() == 1 ? "a single number" : "times";
        }
        if (variable instanceof Variable.Nested nested) {
            return nested.contents();
        }
        return variable instanceof Variable.Other other ? other.contents() : "text";
    }

    private static List<String> namesOf(List<Variable.Numeric> arrays) {
        return arrays.stream().map(Variable::name).toList();
    }

    private static MissingChoiceException askVariable(String message, List<String> candidates) {
        return new MissingChoiceException(MissingChoiceException.Choice.VARIABLE, message, candidates);
    }
}
