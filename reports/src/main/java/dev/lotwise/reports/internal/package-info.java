/** What the report's templates show. It is public for their sake, and may change in any release. */
@NullMarked
package dev.lotwise.reports.internal;

import org.jspecify.annotations.NullMarked;
