package org.comodulo;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.doctree.ReturnTree;
import com.sun.source.doctree.ThrowsTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/**
 * Holds the promised API to complete Javadoc. That API is the types in the table of docs/architecture.md, the types
 * nested in them, and every type of Comodulo that their signatures expose in turn. An overriding method with no comment
 * inherits one.
 */
class ApiDocumentationTest {
    private static final String ROOT = "org.comodulo.";
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z.]+)` \\|(.*)$");
    private static final Pattern TYPE = Pattern.compile("`(\\w+)`");

    @Test
    void everyPromisedTypeAndMemberIsDocumented() throws Exception {
        Set<Class<?>> promised = withExposed(listed());
        Set<String> names = promised.stream().map(Class::getCanonicalName).collect(Collectors.toSet());
        List<JavaFileObject> sources = new ArrayList<>();
        for (Class<?> file :
                promised.stream().map(Class::getNestHost).distinct().toList()) {
            sources.add(source(
                    Files.readString(Path.of("src/main/java", file.getName().replace('.', '/') + ".java"))));
        }

        assertThat(names)
                .as("a listed type, a nested one and one that only a signature exposes")
                .contains(ROOT + "dsp.Band", ROOT + "dsp.Work.Listener", ROOT + "shape.Bicoherence");
        assertThat(Audit.of(sources, names)).isEmpty();
    }

    @Test
    void eachKindOfOmissionIsNamed() throws IOException {
        String text = """
                package p;
                /** A pair.
                 * @param first the first */
                public record Pair<T>(T first, int second) {
                    public static final int LIMIT = 1;
                    public enum Side { /** The left. */ LEFT, RIGHT }
                    /** A listener. */
                    public interface Listener { void hear(); }
                    /** Creates a pair. */
                    public Pair { if (second < 0) throw new IllegalArgumentException(); }
                    /** Adds.
                     * @param a
                     */
                    public int add(int a) throws java.io.IOException { return a; }
                    /** Finds. */
                    protected void find() { lookUp().orElseThrow(() -> new Missing()); }
                    /** Passes a failure on. */
                    public void retry() { try { find(); } catch (Missing e) { throw e; } }
                    /** Refuses. */
                    public void refuse() { throw refusal(); }
                    /** @return one */
                    public int one() { return 1; }
                    /** {@return the half}
                     * @param whole the whole
                     * @throws p.Odd if it is odd */
                    public int half(int whole) { if (whole % 2 != 0) throw new Odd(); return whole / 2; }
                    @Override public String toString() { return ""; }
                    @Override public int compareTo(Pair<T> other) { return 0; }
                    void internal() {}
                }
                """;

        assertThat(Audit.of(List.of(source(text)), Set.of("p.Pair", "p.Pair.Side", "p.Pair.Listener", "p.Gone")))
                .containsExactlyInAnyOrder(
                        "p.Pair lacks @param T",
                        "p.Pair lacks @param second",
                        "p.Pair.LIMIT lacks Javadoc",
                        "p.Pair.Side lacks Javadoc",
                        "p.Pair.Side.RIGHT lacks Javadoc",
                        "p.Pair.Listener.hear() lacks Javadoc",
                        "p.Pair.<init>(T, int) lacks @throws IllegalArgumentException",
                        "p.Pair.add(int) lacks @param a",
                        "p.Pair.add(int) lacks @return",
                        "p.Pair.add(int) lacks @throws IOException",
                        "p.Pair.find() lacks @throws Missing",
                        "p.Pair.retry() lacks @throws Missing",
                        "p.Pair.refuse() lacks @throws",
                        "p.Pair.one() lacks a description",
                        "p.Gone lacks a source");
    }

    /** The types in the table under "Java API". */
    private static List<Class<?>> listed() throws IOException, ClassNotFoundException {
        String section = Stream.of(
                        Files.readString(Path.of("docs/architecture.md")).split("(?m)^## "))
                .filter(each -> each.startsWith("Java API"))
                .findFirst()
                .orElseThrow();
        List<Class<?>> types = new ArrayList<>();
        for (Matcher row = ROW.matcher(section); row.find(); ) {
            for (Matcher type = TYPE.matcher(row.group(2)); type.find(); ) {
                types.add(Class.forName(
                        ROOT + row.group(1) + "." + type.group(1), false, ApiDocumentationTest.class.getClassLoader()));
            }
        }
        return types;
    }

    private static Set<Class<?>> withExposed(List<Class<?>> listed) {
        Set<Class<?>> promised = new HashSet<>();
        Set<Type> seen = new HashSet<>();
        Deque<Type> pending = new ArrayDeque<>(listed);
        while (!pending.isEmpty()) {
            Type type = pending.pop();
            if (!seen.add(type)) {
                continue;
            }
            if (type instanceof ParameterizedType generic) {
                pending.add(generic.getRawType());
                Collections.addAll(pending, generic.getActualTypeArguments());
            } else if (type instanceof WildcardType wildcard) {
                Collections.addAll(pending, wildcard.getUpperBounds());
                Collections.addAll(pending, wildcard.getLowerBounds());
            } else if (type instanceof TypeVariable<?> variable) {
                Collections.addAll(pending, variable.getBounds());
            } else if (type instanceof GenericArrayType array) {
                pending.add(array.getGenericComponentType());
            } else if (type instanceof Class<?> plain && plain.isArray()) {
                pending.add(plain.getComponentType());
            } else if (type instanceof Class<?> plain && plain.getName().startsWith(ROOT)) {
                promised.add(plain);
                pending.addAll(exposedBy(plain));
            }
        }
        return promised;
    }

    private static List<Type> exposedBy(Class<?> type) {
        List<Type> exposed = new ArrayList<>(List.of(type.getGenericInterfaces()));
        Stream.ofNullable(type.getGenericSuperclass()).forEach(exposed::add);
        Collections.addAll(exposed, type.getTypeParameters());
        Stream.of(type.getDeclaredClasses())
                .filter(nested -> isVisible(nested.getModifiers()))
                .forEach(exposed::add);
        Stream.of(type.getDeclaredFields())
                .filter(field -> isVisible(field.getModifiers()))
                .map(Field::getGenericType)
                .forEach(exposed::add);
        Stream.<Executable>concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(code -> isVisible(code.getModifiers()))
                .forEach(code -> {
                    Collections.addAll(exposed, code.getGenericParameterTypes());
                    Collections.addAll(exposed, code.getGenericExceptionTypes());
                    if (code instanceof Method method) {
                        exposed.add(method.getGenericReturnType());
                    }
                });
        return exposed;
    }

    private static boolean isVisible(int modifiers) {
        return java.lang.reflect.Modifier.isPublic(modifiers) || java.lang.reflect.Modifier.isProtected(modifiers);
    }

    private static JavaFileObject source(String text) {
        return new SimpleJavaFileObject(URI.create("string:///Source.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    private static String simpleName(Object type) {
        String name = type.toString();
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** Finds what the Javadoc of some types lacks. It only parses, so it compares exceptions by their simple names. */
    private static final class Audit {
        private final DocTrees trees;
        private final Set<String> unseen;
        private final List<String> omissions = new ArrayList<>();

        private Audit(DocTrees trees, Set<String> types) {
            this.trees = trees;
            unseen = new TreeSet<>(types);
        }

        /** The omissions in the types that have these canonical names. */
        static List<String> of(List<JavaFileObject> sources, Set<String> types) throws IOException {
            JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                    .getTask(null, null, null, List.of("-proc:none"), null, sources);
            Audit audit = new Audit(DocTrees.instance(task), types);
            for (CompilationUnitTree unit : task.parse()) {
                audit.typesAmong(
                        unit.getTypeDecls(),
                        new TreePath(unit),
                        unit.getPackageName().toString());
            }
            audit.unseen.forEach(name -> audit.require(false, name, "a source"));
            return audit.omissions;
        }

        private void typesAmong(List<? extends Tree> declarations, TreePath parent, String owner) {
            for (Tree declaration : declarations) {
                if (declaration instanceof ClassTree type) {
                    TreePath path = new TreePath(parent, type);
                    String name = owner + "." + type.getSimpleName();
                    if (unseen.remove(name)) {
                        type(type, path, name);
                    }
                    typesAmong(type.getMembers(), path, name);
                }
            }
        }

        private void type(ClassTree type, TreePath path, String name) {
            List<String> parameters = names(type.getTypeParameters());
            for (Tree member : type.getMembers()) {
                if (member instanceof MethodTree method && isVisible(method.getModifiers(), type)) {
                    method(method, new TreePath(path, method), name);
                } else if (member instanceof VariableTree field && isVisible(field.getModifiers(), type)) {
                    check(new TreePath(path, field), name + "." + field.getName(), List.of(), false, Set.of());
                } else if (member instanceof VariableTree field && isComponent(field, type)) {
                    parameters.add(field.getName().toString());
                }
            }
            check(path, name, parameters, false, Set.of());
        }

        private void method(MethodTree method, TreePath path, String owner) {
            boolean overrides = method.getModifiers().getAnnotations().stream()
                    .anyMatch(each -> simpleName(each.getAnnotationType()).equals("Override"));
            if (overrides && trees.getDocCommentTree(path) == null) {
                return;
            }
            String signature = method.getName()
                    + method.getParameters().stream()
                            .map(parameter -> parameter.getType().toString())
                            .collect(Collectors.joining(", ", "(", ")"));
            // A compact constructor's parameters lie before it, in the record's header, and are documented there.
            SourcePositions positions = trees.getSourcePositions();
            CompilationUnitTree unit = path.getCompilationUnit();
            List<String> parameters = names(method.getTypeParameters());
            method.getParameters().stream()
                    .filter(each -> positions.getStartPosition(unit, each) > positions.getStartPosition(unit, method))
                    .forEach(each -> parameters.add(each.getName().toString()));
            Thrown thrown = new Thrown();
            thrown.scan(method, null);
            method.getThrows().forEach(declared -> thrown.names.add(simpleName(declared)));
            boolean returns = method.getReturnType() != null
                    && !method.getReturnType().toString().equals("void");
            check(path, owner + "." + signature, parameters, returns, thrown.names);
        }

        private void check(TreePath path, String name, List<String> parameters, boolean returns, Set<String> thrown) {
            DocCommentTree comment = trees.getDocCommentTree(path);
            require(comment != null, name, "Javadoc");
            if (comment == null) {
                return;
            }
            Set<String> tags = new HashSet<>();
            for (DocTree part : Stream.<DocTree>concat(comment.getFullBody().stream(), comment.getBlockTags().stream())
                    .toList()) {
                if (part instanceof ParamTree tag && !tag.getDescription().isEmpty()) {
                    tags.add("@param " + tag.getName());
                } else if (part instanceof ReturnTree tag
                        && !tag.getDescription().isEmpty()) {
                    tags.add("@return");
                } else if (part instanceof ThrowsTree tag
                        && !tag.getDescription().isEmpty()) {
                    tags.add("@throws");
                    tags.add("@throws " + simpleName(tag.getExceptionName()));
                }
            }
            require(!comment.getFullBody().isEmpty(), name, "a description");
            Stream.of(
                            parameters.stream().map(each -> "@param " + each),
                            Stream.of("@return").filter(tag -> returns),
                            thrown.stream().map(each -> ("@throws " + each).strip()))
                    .flatMap(needed -> needed)
                    .forEach(tag -> require(tags.contains(tag), name, tag));
        }

        private void require(boolean present, String name, String what) {
            if (!present) {
                omissions.add(name + " lacks " + what);
            }
        }

        private static List<String> names(List<? extends TypeParameterTree> parameters) {
            return parameters.stream()
                    .map(each -> each.getName().toString())
                    .collect(Collectors.toCollection(ArrayList::new));
        }

        private static boolean isComponent(VariableTree field, ClassTree owner) {
            return owner.getKind() == Tree.Kind.RECORD
                    && !field.getModifiers().getFlags().contains(Modifier.STATIC);
        }

        private static boolean isVisible(ModifiersTree modifiers, ClassTree owner) {
            Set<Modifier> flags = modifiers.getFlags();
            return flags.contains(Modifier.PUBLIC)
                    || flags.contains(Modifier.PROTECTED)
                    || (owner.getKind() == Tree.Kind.INTERFACE && !flags.contains(Modifier.PRIVATE));
        }
    }

    /**
     * Collects what a method's own body throws, with its lambdas but without the classes declared in it. An exception
     * whose type the source does not show has an empty name, which any {@code @throws} satisfies.
     */
    private static final class Thrown extends TreeScanner<Void, Void> {
        private final Set<String> names = new TreeSet<>();
        private final Map<String, String> variableTypes = new HashMap<>();

        @Override
        public Void visitClass(ClassTree type, Void unused) {
            return null;
        }

        @Override
        public Void visitVariable(VariableTree variable, Void unused) {
            Tree type = variable.getType();
            variableTypes.put(
                    variable.getName().toString(),
                    type == null || type instanceof UnionTypeTree ? "" : simpleName(type));
            return super.visitVariable(variable, null);
        }

        @Override
        public Void visitThrow(ThrowTree statement, Void unused) {
            names.add(typeOf(statement.getExpression()));
            return super.visitThrow(statement, null);
        }

        @Override
        public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
            if (simpleName(call.getMethodSelect()).equals("orElseThrow")) {
                for (ExpressionTree supplier : call.getArguments()) {
                    names.add(supplier instanceof LambdaExpressionTree lambda ? typeOf(lambda.getBody()) : "");
                }
            }
            return super.visitMethodInvocation(call, null);
        }

        private String typeOf(Tree exception) {
            if (exception instanceof NewClassTree made) {
                return simpleName(made.getIdentifier());
            }
            return exception instanceof IdentifierTree variable
                    ? variableTypes.getOrDefault(variable.getName().toString(), "")
                    : "";
        }
    }
}
