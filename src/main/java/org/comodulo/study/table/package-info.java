/** The table of a study: read from a file, built from a folder, edited and checked. */
@NullMarked
package org.comodulo.study.table;

import org.jspecify.annotations.NullMarked;
