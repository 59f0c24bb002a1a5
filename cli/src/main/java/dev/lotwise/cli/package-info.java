/**
 * The command line: commands, progress and exit codes. Start at {@link dev.lotwise.cli.Lotwise},
 * which lists the commands.
 */
@NullMarked
package dev.lotwise.cli;

import org.jspecify.annotations.NullMarked;
