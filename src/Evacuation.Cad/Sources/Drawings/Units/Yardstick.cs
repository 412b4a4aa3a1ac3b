namespace Evacuation.Cad.Sources.Drawings;

/// <summary>A kind of thing whose size is roughly known.</summary>
/// <param name="Name">What it is, in the plural.</param>
/// <param name="Metres">Its usual size.</param>
/// <param name="Spread">The standard deviation of the logarithm of that size.</param>
internal sealed record UsualSize(string Name, double Metres, double Spread)
{
    public static UsualSize DoorSwings { get; } = new("door swings", 0.86, 0.2);

    /// <summary>One or two arcs may be something else.</summary>
    public static UsualSize FewDoorSwings { get; } = DoorSwings with { Spread = 0.4 };
    public static UsualSize Exits { get; } = new("exits", 1.35, 0.5);
    public static UsualSize Treads { get; } = new("stair treads", 0.29, 0.22);
    public static UsualSize Rooms { get; } = new("rooms", 4.5, 0.8);
    public static UsualSize Walls { get; } = new("walls", 0.2, 0.7);
    public static UsualSize Gaps { get; } = new("gaps in walls", 1.1, 0.65);
}

/// <summary>Something of a usual size, as it measures in the drawing.</summary>
/// <param name="Usual">What it is.</param>
/// <param name="Units">Its median size in drawing units.</param>
internal sealed record Yardstick(UsualSize Usual, double Units)
{
    /// <summary>Set on a measure of a few lines, which may cast doubt on a unit but does not choose one.</summary>
    public bool IsSlight { get; init; }

    /// <summary>Of Student's t distribution, whose heavy tails keep one odd measure from outvoting the rest.</summary>
    private const double DegreesOfFreedom = 7;

    /// <summary>Such as "door swings measure 0.9 m, rooms 4.2 m".</summary>
    public static string Sizes(IEnumerable<Yardstick> yardsticks, double unit)
    {
        return string.Join(", ", yardsticks.Select(Size));

        string Size(Yardstick yardstick, int position)
        {
            string verb = position == 0 ? "measure " : "";
            return Invariant($"{yardstick.Usual.Name} {verb}{yardstick.Units * unit:0.0#} m");
        }
    }

    /// <summary>How badly a unit fits, as a negative log-likelihood.</summary>
    public double Misfit(double metresPerUnit)
    {
        double deviations = Math.Log(Units * metresPerUnit / Usual.Metres) / Usual.Spread;
        return (DegreesOfFreedom + 1) / 2 * Math.Log(1 + (Math.Pow(deviations, 2) / DegreesOfFreedom));
    }
}
