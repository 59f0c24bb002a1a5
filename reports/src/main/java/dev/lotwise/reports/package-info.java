/**
 * Results as one HTML file. Start at {@link dev.lotwise.reports.Report}, then {@code page.jte},
 * which lists the sections: each is one template, fed by a class in {@code internal}.
 */
@NullMarked
package dev.lotwise.reports;

import org.jspecify.annotations.NullMarked;
