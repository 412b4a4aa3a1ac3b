using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Stacking;

/// <summary>The place on one storey where people step on and off a stair, and where its streams merge.</summary>
/// <param name="Level">The storey.</param>
/// <param name="Entrance">The place, on its drawing.</param>
internal sealed record Landing(Level Level, StairEntrance Entrance);

/// <summary>The flights and half landings from one storey to the next.</summary>
/// <param name="Foot">On the lower storey.</param>
/// <param name="Head">On the upper.</param>
/// <param name="Width">The clear width in metres.</param>
internal sealed record StairRun(Landing Foot, Landing Head, double Width)
{
    /// <summary>Set if the drawings do not show which of its ends is the foot.</summary>
    public bool IsGuessed { get; init; }

    /// <summary>In metres, if it was measured in a model.</summary>
    public double? Rise { get; init; }

    /// <summary>How many it has, if they were counted in a model.</summary>
    public int? Risers { get; init; }
}

/// <summary>A stair through all the storeys that it joins.</summary>
/// <param name="Name">Unique among the building's stairs and exits.</param>
/// <param name="Runs">From the lowest up.</param>
/// <param name="Drawn">What each of its storeys shows of it, from the lowest up.</param>
internal sealed record Stairway(string Name, IReadOnlyList<StairRun> Runs, IReadOnlyList<DrawnStair> Drawn)
{
    public Level From => Runs[0].Foot.Level;
    public Level To => Runs[^1].Head.Level;

    /// <summary>That of its narrowest run, in metres.</summary>
    public double Width => Runs.Min(run => run.Width);

    public IEnumerable<Landing> Landings => Runs.SelectMany(run => new[] { run.Foot, run.Head }).Distinct();

    /// <summary>The same stair with no flight narrower than so many metres.</summary>
    public Stairway AtLeast(double width)
    {
        return this with { Runs = [.. Runs.Select(run => Widened(run) with { Width = Math.Max(run.Width, width) })] };

        StairRun Widened(StairRun run) => run with { Foot = Wider(run.Foot), Head = Wider(run.Head) };

        Landing Wider(Landing landing) =>
            landing with
            {
                Entrance = landing.Entrance with { Width = Math.Max(landing.Entrance.Width, width) },
            };
    }

    /// <summary>Null on a storey that it does not reach.</summary>
    public DrawnStair? On(Level level) =>
        Drawn.Zip(Runs.Select(run => run.Head.Level).Prepend(From)).FirstOrDefault(pair => pair.Second == level).First;
}
