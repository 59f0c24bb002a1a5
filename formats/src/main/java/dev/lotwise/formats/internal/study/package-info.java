/**
 * The study format. Start at {@link dev.lotwise.formats.internal.study.StudyFile}. Not public API.
 */
@NullMarked
package dev.lotwise.formats.internal.study;

import org.jspecify.annotations.NullMarked;
