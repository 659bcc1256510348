package org.gbrisk.study.run;

/**
 * What a case needs to know, besides the stress, about the points or cells that it is applied to.
 */
interface Sites {
  int count();

  /** One bit for each of the case's regions that the site lies in. */
  long regionsAt(int site);

  /** An array's values at each site, as one region sees them; NaN where there is none. */
  double[] values(String array, int components, int region);
}
