package dev.bicone.spi;

import java.util.List;

/** A plug-in that splits a cone's generators into parts. */
public interface Partitioner extends Plugin {
  /**
   * Returns the indices of each part's generators, in any order: as many arrays as the request has
   * parts. Together they cover every generator. Parts may overlap, and may be empty. The same
   * request gives the same parts.
   */
  List<int[]> split(PartitionRequest request);
}
