namespace Evacuation.Cad.Sources.Models;

/// <summary>What a model's slabs, roofs and glass roofs cover.</summary>
internal static class Cover
{
    /// <summary>In metres. The panes of a glass roof are this far apart at most.</summary>
    private const double WidestJoint = 0.3;

    /// <summary>In square metres. A larger hole is over a court.</summary>
    private const double LargestSkylight = 25;

    /// <summary>For each of some storeys, which run from the lowest up, all that is above its headroom.</summary>
    public static List<Footprint> Over(IReadOnlyList<ModelLevel> levels, ModelParts parts)
    {
        IEnumerable<ModelPart> overhead = parts[PartRole.Slab, PartRole.Roof]
            .Concat(parts[PartRole.Glazing].Where(IsOverhead));
        var lower = new Queue<ModelPart>(overhead.OrderByDescending(part => part.Solid.High));
        List<Footprint> covers = [];
        foreach (ModelLevel level in levels.Reverse())
        {
            List<Footprint> shadows = [.. covers.Take(1)];
            while (lower.TryPeek(out ModelPart? part) && part.Solid.High > level.Storey.Height + Heights.Headroom)
                shadows.Add(lower.Dequeue().Solid.Shadow());
            covers.Insert(0, WithSkylights(shadows.Union().WithoutGaps(WidestJoint)));
        }

        return covers;
    }

    private static Footprint WithSkylights(Footprint roof) =>
        Footprint.Union([roof, .. (roof.WithoutHoles() - roof).Pieces().Where(hole => hole.Area <= LargestSkylight)]);

    private static bool IsOverhead(ModelPart pane) =>
        pane.Box.ShortSide > WidestJoint && pane.Solid.High - pane.Solid.Low < pane.Box.LongSide;
}
