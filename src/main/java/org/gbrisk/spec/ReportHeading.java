package org.gbrisk.spec;

/** What the case says of its report. Each is empty unless it is given. */
public record ReportHeading(String title, String author, String revision) {}
