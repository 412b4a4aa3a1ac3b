namespace Evacuation.Engine;

/// <summary>The best bound on confluent plans that can be had without searching for one.</summary>
internal static class ConfluentBound
{
    public static Bound Of(Floor floor) => StaticBound.Of(floor);
}
