package org.comodulo.io.matlab;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.comodulo.io.array.Descriptions;
import org.comodulo.io.array.Structure;
import org.comodulo.io.array.Variable;
import org.comodulo.io.hdf5.Hdf5;
import org.comodulo.io.support.FileBytes;

/** Lists the variables of a v7.3 file. It is HDF5 with the axes reversed, and with references for cells. */
final class Mat73File {
    private static final String CLASS = "MATLAB_class";
    private static final int MAX_LABELS = 20_000;
    private static final int MAX_CHARS = 1 << 17;

    private final String fileName;
    private final Hdf5 hdf;
    private final List<Variable> variables = new ArrayList<>();

    Mat73File(FileBytes file) {
        fileName = file.name();
        hdf = new Hdf5(file);
    }

    List<Variable> variables() {
        return Hdf5.guarded(fileName, () -> {
            addFields(hdf.root(), "", 0);
            return variables;
        });
    }

    private void addFields(Group group, String scope, int depth) {
        for (Node node : group) {
            MatArrays.requireRoom(variables);
            // Groups such as #refs# hold the insides of cells and objects.
            if (node.isLink() || node.getName().startsWith("#")) {
                continue;
            }
            String name = scope + node.getName();
            if (node instanceof Group fields
                    && Hdf5.text(node, CLASS).equals("struct")
                    && depth < MatArrays.MAX_DEPTH) {
                addFields(fields, name + ".", depth + 1);
            } else if (node instanceof Dataset cells && holdsReferences(cells)) {
                variables.add(cells(cells, name));
            } else {
                variables.add(plain(node, name));
            }
        }
    }

    private static boolean holdsReferences(Dataset dataset) {
        return dataset.getDataType() instanceof Reference;
    }

    /** A field of an array of structures is stored as a cell array is, but with no class. */
    private Variable cells(Dataset cells, String name) {
        boolean isCell = Hdf5.text(cells, CLASS).equals("cell");
        Supplier<List<Variable>> items = () -> Hdf5.guarded(
                fileName,
                () -> hdf.values(cells).stream()
                        .map(address -> plain(hdf.at((Long) address), name))
                        .toList());
        if (isCell && cells.getSize() <= MAX_LABELS && Descriptions.isList(cells.getName())) {
            List<Variable> strings = items.get();
            if (strings.stream()
                    .allMatch(item -> item instanceof Variable.Labels list
                            && list.labels().size() == 1)) {
                return new Variable.Labels(
                        name, strings.stream().map(Structure::text).toList());
            }
        }
        return new Variable.Nested(name, isCell ? MatArrays.CELLS : MatArrays.FIELD_OF_MANY, shape(cells), items);
    }

    private Variable plain(Node node, String name) {
        String kind = Hdf5.text(node, CLASS);
        if (!(node instanceof Dataset dataset) || node.getAttribute("MATLAB_object_decode") != null) {
            return new Variable.Other(
                    name, node.getAttribute("MATLAB_sparse") != null ? "a sparse matrix" : "a MATLAB object");
        }
        if (Hdf5.number(node, "MATLAB_empty", 0) != 0 || dataset.getSize() == 0) {
            return new Variable.Other(name, Variable.Other.EMPTY);
        }
        if (Hdf5.type(dataset) == null) {
            return new Variable.Other(name, dataset.isCompound() ? "complex numbers" : MatArrays.CELLS);
        }
        List<Long> shape = shape(dataset);
        if (!kind.equals("char") && dataset.getSize() == 1) {
            // There may be one for each of many events, and a dataset takes far more memory than its number.
            return Variable.Numeric.of(name, hdf.vector(dataset).read(0, 1)[0]);
        }
        if (!kind.equals("char")) {
            return new Variable.Numeric(
                    name,
                    shape,
                    true,
                    () -> Hdf5.guarded(fileName, () -> hdf.numbers(dataset)),
                    shape.size(),
                    kind.contains("int"));
        }
        if (shape.size() != 2 || Variable.Numeric.size(shape) > MAX_CHARS) {
            return new Variable.Other(name, Variable.Other.TEXT);
        }
        StringBuilder text = new StringBuilder();
        Arrays.stream(hdf.vector(dataset).read(0, (int) dataset.getSize())).forEach(code -> text.append((char) code));
        return new Variable.Labels(
                name, MatArrays.rows(text.toString(), shape.get(0).intValue()));
    }

    private static List<Long> shape(Dataset dataset) {
        List<Long> shape = new ArrayList<>(Hdf5.shape(dataset));
        Collections.reverse(shape);
        return shape;
    }
}
