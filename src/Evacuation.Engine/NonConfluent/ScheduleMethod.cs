namespace Evacuation.Engine;

/// <summary>How to find a non-confluent schedule.</summary>
public enum ScheduleMethod
{
    /// <summary>Builds a schedule that meets the static bound, and closes any gap exactly.</summary>
    Fast,

    /// <summary>A maximum flow in the whole time-expanded network: the plain reference, for small floors.</summary>
    TimeExpanded,
}
