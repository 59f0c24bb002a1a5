package dev.lotwise.reports;

import dev.lotwise.experiments.Comparison;
import dev.lotwise.reports.internal.Page;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;

/** The report of a comparison: one HTML page that needs no other file and no network. */
public final class Report {
  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(
          null,
          ContentType.Html,
          Report.class.getClassLoader(),
          "dev.lotwise.reports.internal.templates");

  private Report() {}

  /** The page, to be saved as UTF-8. The same comparison gives the same text. */
  public static String html(Comparison comparison) {
    StringOutput output = new StringOutput();
    TEMPLATES.render("page.jte", new Page(comparison), output);
    return output.toString();
  }
}
