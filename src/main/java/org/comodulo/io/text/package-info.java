/** Delimited text: CSV, TSV and the exports of recording programs. */
@NullMarked
package org.comodulo.io.text;

import org.jspecify.annotations.NullMarked;
