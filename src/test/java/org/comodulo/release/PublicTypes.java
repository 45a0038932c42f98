package org.comodulo.release;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the types and members that a program in another package can reach from some given types. */
final class PublicTypes {
    private PublicTypes() {}

    /** Returns the given types, their nested types and every type of the project that their signatures expose. */
    static List<Class<?>> closure(List<Class<?>> roots) {
        Set<Type> seen = new HashSet<>();
        List<Class<?>> found = new ArrayList<>();
        Deque<Type> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            Type next = waiting.pop();
            if (!seen.add(next)) {
                continue;
            }
            if (next instanceof Class<?> type && !type.isArray()) {
                if (isOwn(type) && isVisible(type.getModifiers())) {
                    found.add(type);
                    waiting.addAll(exposedBy(type));
                }
            } else {
                waiting.addAll(partsOf(next));
            }
        }
        found.sort(Comparator.comparing(Class::getName));
        return found;
    }

    /** Returns the public and protected members, including those inherited from other types of the project. */
    static List<Member> members(Class<?> type) {
        List<Member> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
        members.addAll(List.of(type.getDeclaredFields()));
        Map<String, Method> methods = new LinkedHashMap<>();
        for (Method method : type.getDeclaredMethods()) {
            addUnlessOverridden(methods, method);
        }
        for (Type supertype : supertypes(type)) {
            Class<?> parent = erased(supertype);
            if (isOwn(parent)) {
                members.addAll(List.of(parent.getDeclaredFields()));
                Stream.of(parent.getDeclaredMethods())
                        .filter(method -> !(parent.isInterface() && Modifier.isStatic(method.getModifiers())))
                        .forEach(method -> addUnlessOverridden(methods, method));
            }
        }
        members.addAll(methods.values());
        members.removeIf(member -> member.isSynthetic() || !isVisible(member.getModifiers()));
        return members;
    }

    /** Returns the direct and indirect supertypes, with the superclasses before the interfaces. */
    static Set<Type> supertypes(Class<?> type) {
        Set<Type> supertypes = new LinkedHashSet<>();
        Type superclass = type.getGenericSuperclass();
        if (superclass != null) {
            supertypes.add(superclass);
            supertypes.addAll(supertypes(erased(superclass)));
        }
        for (Type implemented : type.getGenericInterfaces()) {
            supertypes.add(implemented);
            supertypes.addAll(supertypes(erased(implemented)));
        }
        return supertypes;
    }

    static Class<?> erased(Type supertype) {
        return (Class<?>) (supertype instanceof ParameterizedType generic ? generic.getRawType() : supertype);
    }

    static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isOwn(Class<?> type) {
        return type.getName().startsWith("org.comodulo.");
    }

    private static void addUnlessOverridden(Map<String, Method> methods, Method method) {
        if (!method.isSynthetic()) {
            methods.putIfAbsent(method.getName() + List.of(method.getParameterTypes()), method);
        }
    }

    private static List<Type> exposedBy(Class<?> type) {
        List<Type> exposed = new ArrayList<>(supertypes(type));
        exposed.addAll(List.of(type.getTypeParameters()));
        exposed.addAll(List.of(type.getDeclaredClasses()));
        for (Member member : members(type)) {
            if (member instanceof Field field) {
                exposed.add(field.getGenericType());
            }
            if (member instanceof Method method) {
                exposed.add(method.getGenericReturnType());
            }
            if (member instanceof Executable executable) {
                exposed.addAll(List.of(executable.getTypeParameters()));
                exposed.addAll(List.of(executable.getGenericParameterTypes()));
                exposed.addAll(List.of(executable.getGenericExceptionTypes()));
            }
        }
        return exposed;
    }

    private static List<Type> partsOf(Type type) {
        List<Type> parts = new ArrayList<>();
        if (type instanceof Class<?> array) {
            parts.add(array.getComponentType());
        } else if (type instanceof GenericArrayType array) {
            parts.add(array.getGenericComponentType());
        } else if (type instanceof ParameterizedType generic) {
            parts.add(generic.getRawType());
            parts.addAll(List.of(generic.getActualTypeArguments()));
        } else if (type instanceof WildcardType wildcard) {
            parts.addAll(List.of(wildcard.getUpperBounds()));
            parts.addAll(List.of(wildcard.getLowerBounds()));
        } else if (type instanceof TypeVariable<?> variable) {
            parts.addAll(List.of(variable.getBounds()));
        }
        return parts;
    }
}
