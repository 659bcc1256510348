package org.gbrisk.run.time;

import java.util.Map;
import org.gbrisk.run.load.LoadSources;
import org.gbrisk.run.site.SiteModel;
import org.gbrisk.run.site.StaticModel;
import org.gbrisk.run.site.WorstPointModel;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Timing;

/** Chooses the site model of a case. */
public final class SiteModels {
  private SiteModels() {}

  /** The last two arguments are those of a {@link HistoryModel}. */
  public static SiteModel of(
      Case study, LoadSources sources, Map<Integer, PartMemory> memories, boolean forCracks) {
    Timing timing = study.timing();
    return new WorstPointModel(
        study,
        timing == null
            ? new StaticModel(study)
            : new HistoryModel(study, timing, sources::isSeries, memories, forCracks));
  }
}
