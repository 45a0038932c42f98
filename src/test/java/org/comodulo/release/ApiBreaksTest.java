package org.comodulo.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Shows that the comparison finds each kind of break, with pairs of types that stand for two releases. */
class ApiBreaksTest {
    public interface Source extends Serializable {
        List<String> names();
    }

    public interface WithoutTheMethod extends Serializable {}

    public interface WithoutTheSupertype {
        List<String> names();
    }

    public interface WithAnotherTypeArgument extends Serializable {
        List<Integer> names();
    }

    public interface WithACheckedException extends Serializable {
        List<String> names() throws IOException;
    }

    public interface WithAStaticMethod extends Serializable {
        static List<String> names() {
            return List.of();
        }
    }

    public interface WithANewAbstractMethod extends Source {
        int count();
    }

    public interface WithANewDefaultMethod extends Source {
        default int count() {
            return names().size();
        }
    }

    public abstract static class AsAClass implements Source {}

    public static class Open {
        protected int count;
    }

    public static final class Closed extends Open {}

    public static class WithoutTheField {}

    public enum TwoWays {
        UP,
        DOWN
    }

    public enum OneWay {
        UP
    }

    public record Edges(double low, double high) {}

    public record SwappedEdges(double high, double low) {}

    public interface Exposing {
        List<? extends Edges[]> edges(TwoWays way);
    }

    static Stream<Arguments> changes() {
        return Stream.of(
                arguments(Source.class, WithoutTheMethod.class, "no longer has: public abstract java.util.List"),
                arguments(Source.class, WithoutTheSupertype.class, "no longer has: supertype java.io.Serializable"),
                arguments(Source.class, WithAnotherTypeArgument.class, "no longer has: public abstract java.util.List"),
                arguments(Source.class, WithACheckedException.class, "names() throws java.io.IOException"),
                arguments(Source.class, WithAStaticMethod.class, "no longer has: public abstract java.util.List"),
                arguments(Source.class, WithANewAbstractMethod.class, "newly requires: public abstract int count()"),
                arguments(Source.class, AsAClass.class, "no longer has: public abstract static interface"),
                arguments(Open.class, Closed.class, "no longer has: public static class"),
                arguments(Open.class, WithoutTheField.class, "no longer has: protected int count"),
                arguments(TwoWays.class, OneWay.class, "no longer has: constant DOWN"),
                arguments(Edges.class, SwappedEdges.class, "no longer has: components (double low, double high)"));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aChangeIsABreak(Class<?> before, Class<?> after, String expected) {
        assertThat(breaks(before, before)).isEmpty();
        assertThat(breaks(before, after)).anyMatch(sentence -> sentence.contains(expected));
    }

    @Test
    void aMissingTypeIsABreak() {
        assertThat(ApiBreaks.of("org.comodulo.Gone", List.of())).containsExactly("org.comodulo.Gone no longer exists.");
    }

    @Test
    void aNewDefaultMethodOrConstantIsNoBreak() {
        assertThat(breaks(Source.class, WithANewDefaultMethod.class)).isEmpty();
        assertThat(breaks(OneWay.class, TwoWays.class)).isEmpty();
    }

    @Test
    void theClosureHoldsTheTypesThatSignaturesExpose() {
        assertThat(PublicTypes.closure(List.of(Exposing.class)))
                .containsExactly(Edges.class, Exposing.class, TwoWays.class);
    }

    private static List<String> breaks(Class<?> before, Class<?> after) {
        return ApiBreaks.of(
                after.getName(),
                Signatures.of(before).stream()
                        .map(signature -> signature.replace(before.getName(), after.getName()))
                        .toList());
    }
}
