/** What a study found, as a headline, JSON, tables, figures, a methods paragraph and a report. */
@NullMarked
package org.comodulo.study.output;

import org.jspecify.annotations.NullMarked;
