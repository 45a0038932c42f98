package org.comodulo.analysis;

import java.util.Optional;

/** An option as a command line gives it. The name has no leading dashes, and a flag has no value. */
public record Argument(String name, Optional<String> value) {
    @Override
    public String toString() {
        return "--" + name + value.map(word -> " " + word).orElse("");
    }
}
