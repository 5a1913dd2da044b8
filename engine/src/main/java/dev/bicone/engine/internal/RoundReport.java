package dev.bicone.engine.internal;

import dev.bicone.api.Round;
import java.time.Duration;
import java.util.OptionalDouble;

/** What a listener hears of a round. */
record RoundReport(
    int point,
    int number,
    boolean isFinishing,
    double distance,
    double violation,
    OptionalDouble gap,
    int supportSize,
    Duration elapsed)
    implements Round {}
