namespace Evacuation.Cad.Sources.Models;

/// <summary>The heights that matter to someone on foot, in metres above the floor.</summary>
internal static class Heights
{
    /// <summary>Floors that differ by no more than this are one.</summary>
    public const double Step = 0.3;

    /// <summary>Whatever stands here, at the chest or at the head is in the way.</summary>
    public const double Knee = 0.37;
    public const double Chest = 1.01;
    public const double Head = 1.53;

    /// <summary>A surface with another less far above it is no floor.</summary>
    public const double Headroom = 1.7;

    /// <summary>Nobody walks under a tread that is lower, since its flight hangs beneath it.</summary>
    public const double UnderStairs = 2.1;

    /// <summary>The highest riser that is still taken for one. Careless models have twice the usual.</summary>
    public const double Riser = 0.42;
}
