using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Stacking;

/// <summary>Puts each storey over the one below, and at its height. Lengths are in metres.</summary>
internal static class LevelPlacer
{
    /// <summary>An office's storey. Most are lower, and their stairs quicker.</summary>
    public const double UsualHeight = 3.6;

    /// <summary>The building's coordinates are those of the lowest drawing, unless the user gives origins.</summary>
    public static List<Level> Align(IReadOnlyList<StoreySource> sources, BuildingLog log)
    {
        var fits = new Dictionary<(StoreyDrawing, StoreyDrawing), StoreyFit>();
        var axes = new Axis[sources.Count];
        int anchor = Math.Max(0, sources.ToList().FindIndex(source => source.Axis is not null));
        axes[anchor] = sources[anchor].Axis ?? Placements.Unmoved;
        var ownFits = new StoreyFit?[sources.Count];
        for (int i = anchor + 1; i < sources.Count; i++)
            Place(i, neighbour: i - 1);
        for (int i = anchor - 1; i >= 0; i--)
            Place(i, neighbour: i + 1);

        List<Level> levels = [.. sources.Select((source, i) => new Level(i, source, axes[i]))];
        foreach (Level level in levels)
        {
            Report(
                level,
                levels.ElementAtOrDefault(level.Index > anchor ? level.Index - 1 : level.Index + 1),
                ownFits[level.Index],
                log
            );
        }
        return levels;

        void Place(int storey, int neighbour)
        {
            var (placed, own) = (sources[neighbour].Drawing, sources[storey].Drawing);
            if (sources[storey].Axis is null && own == placed)
            {
                axes[storey] = axes[neighbour];
                return;
            }

            if (sources[storey].Axis is { } given)
            {
                axes[storey] = given;
                Axis between = Carried(Placements.Inverse(axes[neighbour]), given);
                double share = StoreyAligner.ShareAt(placed.Bare.Value.Storeys, own.Bare.Value.Storeys, between);
                ownFits[storey] = new StoreyFit(between, share, IsAmbiguous: false);
                return;
            }

            if (!fits.TryGetValue((placed, own), out StoreyFit? fit))
                fits[(placed, own)] = fit = StoreyAligner.Align(placed.Bare.Value.Storeys, own.Bare.Value.Storeys);
            axes[storey] = Carried(axes[neighbour], fit.Axis);
            ownFits[storey] = fit;
        }
    }

    /// <summary>A model's storeys share their coordinates.</summary>
    public static List<Level> AsGiven(IReadOnlyList<StoreySource> sources) =>
        [.. sources.Select((source, i) => new Level(i, source, Placements.Unmoved))];

    /// <summary>The given elevations, and the others a storey's height from them, or from the ground.</summary>
    /// <exception cref="BadInputException">They do not rise.</exception>
    public static double[] Elevations(BuildingSource building, Level ground, BuildingLog log)
    {
        List<double?> given = [.. building.Storeys.Select(storey => storey.Elevation)];
        if (building.StoreyHeight is null && given.Count > 1 && given.Contains(null))
        {
            log.Add(
                FindingCodes.StoreysAssumed,
                Severity.Info,
                $"The storeys were taken as {UsualHeight} m high, which sets the time on each stair. "
                    + $"{Remedies.GiveStoreyHeight}"
            );
        }

        double height = building.StoreyHeight ?? UsualHeight;
        if (given.TrueForAll(elevation => elevation is null))
            given[ground.Index] = 0;

        int first = given.FindIndex(elevation => elevation is not null);
        var elevations = new double[given.Count];
        for (int i = 0; i < given.Count; i++)
        {
            elevations[i] = given[i]
                ?? (i < first ? given[first]!.Value - ((first - i) * height) : elevations[i - 1] + height);
            if (i > 0 && elevations[i] <= elevations[i - 1])
            {
                throw new BadInputException(
                    ProblemCodes.BadSetting,
                    $"Storey '{building.Storeys[i].Name}' is at {elevations[i]:0.##} m, which is not above the one "
                        + $"before it, at {elevations[i - 1]:0.##} m. Give each storey its elevation."
                );
            }
        }

        return elevations;
    }

    /// <summary>An axis that is given in the coordinates of another, in those that the other is given in.</summary>
    private static Axis Carried(Axis inner, Axis outer) =>
        new(outer.World(inner.Origin), outer.World(inner.Direction) - outer.Origin);

    private static void Report(Level level, Level? neighbour, StoreyFit? fit, BuildingLog log)
    {
        if (fit is null || neighbour is null || (fit.Share >= StoreyAligner.LeastShare && !fit.IsAmbiguous))
            return;

        string how = fit.Share < StoreyAligner.LeastShare ? "does not fit" : "fits in more than one place on";
        log.Warn(
            level,
            FindingCodes.StoreysDoNotFit,
            $"Storey '{level.Name}' {how} '{neighbour.Name}', so their stairs may be matched wrongly. Check that "
                + $"both are of one building and in the right unit, or give each its origin in "
                + $"{Remedies.BuildingFile}."
        );
    }
}
