namespace Evacuation.Cad.Elements;

/// <summary>Finds the two faces of the wall that runs along an axis. Lengths are in metres.</summary>
internal static class WallFaces
{
    /// <summary>How far from the axis a face may lie.</summary>
    public const double Reach = 0.65;

    /// <summary>What lies this near to a face is part of it.</summary>
    public const double Skin = 0.02;

    /// <summary>A face runs within 6 degrees of the axis.</summary>
    private const double ParallelSine = 0.1;

    /// <summary>Whether a door can be set in a barrier that runs along an axis.</summary>
    public static bool IsFace(Barrier barrier, Axis axis) =>
        barrier.Kind is BarrierKind.Wall or BarrierKind.Glazing or BarrierKind.Outline
        && axis.IsParallel(barrier.Line, ParallelSine);

    /// <summary>From the rightmost face to the leftmost, beside a stretch of an axis; null if there is none.</summary>
    public static Interval? Beside(Axis axis, Interval stretch, IEnumerable<Barrier> near)
    {
        var band = new Box(stretch.From, -Reach, stretch.To, Reach);
        Box faces = Box.Empty;
        foreach (Barrier barrier in near.Where(barrier => IsFace(barrier, axis)))
        {
            Segment local = axis.Local(barrier.Line);
            if (Interval.Inside(local, band) is { } shares)
                faces = faces.With(local.Part(shares).Box);
        }

        return faces.IsEmpty ? null : new Interval(faces.MinY, faces.MaxY);
    }
}
