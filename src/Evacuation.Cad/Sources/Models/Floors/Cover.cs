namespace Evacuation.Cad.Sources.Models;

/// <summary>What a model's slabs, roofs and glass roofs cover. Ask for it from the top down.</summary>
internal sealed class Cover(ModelParts parts)
{
    /// <summary>In metres. The panes of a glass roof are this far apart at most.</summary>
    private const double WidestJoint = 0.3;

    /// <summary>In square metres. A larger hole is over a court.</summary>
    private const double LargestSkylight = 25;

    private readonly Queue<ModelPart> lower = new(
        parts[PartRole.Slab, PartRole.Roof, PartRole.Glazing].OrderByDescending(part => part.Solid.High)
    );
    private Footprint covered = Footprint.Empty;

    public Footprint Above(double height)
    {
        List<Footprint> shadows = [covered];
        while (lower.TryPeek(out ModelPart? part) && part.Solid.High > height)
        {
            if (lower.Dequeue().Role != PartRole.Glazing || IsOverhead(part))
                shadows.Add(part.Solid.Shadow());
        }

        covered = shadows.Union().WithoutGaps(WidestJoint);
        IEnumerable<Footprint> skylights = (covered.WithoutHoles() - covered).Pieces().Where(hole => hole.Area <= LargestSkylight);
        return covered = Footprint.Union([covered, .. skylights]);
    }

    private static bool IsOverhead(ModelPart pane) => pane.Box.ShortSide > WidestJoint && pane.Solid.High - pane.Solid.Low < pane.Box.LongSide;
}
