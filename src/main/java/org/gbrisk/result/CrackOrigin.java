package org.gbrisk.result;

import java.io.Serializable;
import org.gbrisk.surface.Place;

/**
 * Where most of the expected cracks lie at one moment, and how far their count can be trusted.
 *
 * @param place where they are densest in the zone that holds the most of them
 * @param share that zone's, of all the expected cracks
 * @param area that zone's, on the mesh as given
 * @param length of a crack at that place as it was counted, in micrometres
 * @param error the standard error of the logarithm of their number, from the table of densities
 * @param correlation about how many times as many there are if neighbouring boundaries are
 *     correlated
 * @param coarseness their number if the density is linear between the nodes, over that found
 * @param mergingShare of them, which lie where cracks merge
 * @param shortenedShare of them, which were counted at the table's longest length
 */
public record CrackOrigin(
    Place place,
    double share,
    double area,
    double length,
    double error,
    double correlation,
    double coarseness,
    double mergingShare,
    double shortenedShare)
    implements Serializable {}
