package org.comodulo.release;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Describes a type as lines of text, each of which is one fact that a program may rely on. */
final class Signatures {
    private static final int MODIFIERS =
            Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;
    private static final Set<Class<?>> IMPLIED_SUPERTYPES = Set.of(Object.class, Record.class, Enum.class);

    private Signatures() {}

    static List<String> of(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of(declaration(type)));
        if (type.isRecord()) {
            lines.add(Stream.of(type.getRecordComponents())
                    .map(component -> name(component.getGenericType()) + " " + component.getName())
                    .collect(joining(", ", "components (", ")")));
        }
        Set<String> sorted = new TreeSet<>();
        for (Type supertype : PublicTypes.supertypes(type)) {
            Class<?> parent = PublicTypes.erased(supertype);
            if (PublicTypes.isVisible(parent.getModifiers())
                    && !IMPLIED_SUPERTYPES.contains(parent)
                    && !(type.isEnum() && parent.isAssignableFrom(Enum.class))) {
                sorted.add("supertype " + name(supertype));
            }
        }
        PublicTypes.members(type).stream()
                .filter(member -> !isImplied(member))
                .forEach(member -> sorted.add(of(type, member)));
        lines.addAll(sorted);
        return lines;
    }

    /** Returns the methods that a class in another package must write to implement or extend the type. */
    static List<String> toImplement(Class<?> type) {
        boolean extensible = type.isInterface()
                || Stream.of(type.getDeclaredConstructors())
                        .anyMatch(constructor -> PublicTypes.isVisible(constructor.getModifiers()));
        if (type.isSealed() || !extensible) {
            return List.of();
        }
        return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isImplied(method))
                .map(method -> of(type, method))
                .distinct()
                .sorted()
                .toList();
    }

    private static String declaration(Class<?> type) {
        int modifiers = type.getModifiers() & MODIFIERS;
        if (type.isEnum()) {
            // The compiler makes an enum final, sealed or abstract according to the bodies of its constants.
            return Modifier.toString(modifiers & ~(Modifier.FINAL | Modifier.ABSTRACT)) + " enum";
        }
        String kind = type.isAnnotation()
                ? "annotation"
                : type.isInterface() ? "interface" : type.isRecord() ? "record" : "class";
        return words(Modifier.toString(modifiers), type.isSealed() ? "sealed" : "", kind, of(type.getTypeParameters()));
    }

    private static String of(Class<?> owner, Member member) {
        int modifiers = member.getModifiers() & MODIFIERS;
        if (member instanceof Field field) {
            return field.isEnumConstant()
                    ? "constant " + field.getName()
                    : words(Modifier.toString(modifiers), name(field.getGenericType()), field.getName());
        }
        if (owner.isEnum() || Modifier.isFinal(owner.getModifiers())) {
            // No program can override a method of such a type, so these two modifiers make no difference to it.
            modifiers &= ~(Modifier.FINAL | Modifier.ABSTRACT);
        }
        Executable executable = (Executable) member;
        String parameters = Stream.of(executable.getGenericParameterTypes())
                .map(Signatures::name)
                .collect(joining(", "));
        String checked = Stream.of(executable.getGenericExceptionTypes())
                .filter(Signatures::isChecked)
                .map(Signatures::name)
                .sorted()
                .collect(joining(", "));
        return words(
                Modifier.toString(modifiers),
                of(executable.getTypeParameters()),
                (member instanceof Method method ? name(method.getGenericReturnType()) + " " + method.getName() : "new")
                        + "(" + (executable.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")",
                checked.isEmpty() ? "" : "throws " + checked);
    }

    private static String of(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends "
                                + Stream.of(variable.getBounds())
                                        .map(Signatures::name)
                                        .collect(joining(" & ")))
                        .collect(joining(", ", "<", ">"));
    }

    /** Every object has these three methods, whether or not its class declares them. */
    private static boolean isImplied(Member member) {
        return member instanceof Method method
                && switch (method.getName()) {
                    case "toString", "hashCode" -> method.getParameterCount() == 0;
                    case "equals" -> List.of(method.getParameterTypes()).equals(List.of(Object.class));
                    default -> false;
                };
    }

    private static boolean isChecked(Type exception) {
        return !(exception instanceof Class<?> type
                && (RuntimeException.class.isAssignableFrom(type) || Error.class.isAssignableFrom(type)));
    }

    private static String name(Type type) {
        return type.getTypeName();
    }

    private static String words(String... words) {
        return Stream.of(words).filter(word -> !word.isEmpty()).collect(joining(" "));
    }
}
