using Evacuation.Cad.Problems;
using Evacuation.Dxf;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Refuses a drawing that is damaged or far above real use, before memory is spent on it. The limits on blocks are in
/// <see cref="Flattener"/>.
/// </summary>
internal static class DrawingLimits
{
    /// <summary>Two for each of the most entities.</summary>
    public const long MostPoints = 2 * Flattener.MostShapes;

    /// <summary>Leaving out a wall with an impossible coordinate would send people through it.</summary>
    public static void CheckNumbers(VisibleContent content)
    {
        foreach (Shape shape in content.Shapes)
        {
            if (shape.Entity is not OpaqueEntity { HasBadNumber: true } entity)
                continue;
            if (!content.Layers[shape.Layer].MayMatter)
                continue;

            string handle = entity.Handle == 0 ? "" : Invariant($" (handle {entity.Handle:X})");
            string block = shape.Block is null ? "" : $" in the block '{shape.Block.Name}'";
            throw new BadInputException(
                ProblemCodes.BadFile,
                $"The layer '{shape.Layer}' has a damaged entity{block}: {entity.Description}{handle}. "
                    + $"Numbers must be finite and at most 1e15 in size. {Remedies.RedrawOrIgnore}"
            );
        }
    }

    /// <summary>
    /// Few entities can still be too many points: a long polyline or a vast circle in a block that is repeated.
    /// </summary>
    /// <param name="shapes">All that is visible.</param>
    /// <param name="metresPerUnit">Null while it is not known, and curves count with their fewest chords.</param>
    public static void CheckPoints(IReadOnlyList<Shape> shapes, double? metresPerUnit)
    {
        double tolerance = metresPerUnit is { } unit ? LineTracer.CurveTolerance / unit : double.PositiveInfinity;
        var known = new Dictionary<(Entity Entity, int Magnitude), int>();
        var traces = new List<Trace>();
        long total = 0;
        foreach (Shape shape in shapes)
        {
            total += shape.Entity.StraightPoints ?? PointsOf(shape);
            if (total > MostPoints)
            {
                throw new BadInputException(
                    ProblemCodes.TooLarge,
                    $"With its blocks opened, the drawing's lines and curves have more than the limit of "
                        + $"{MostPoints / 1_000_000} million points, which is passed on the layer '{shape.Layer}'. "
                        + $"{Remedies.FreezeDetail}"
                );
            }
        }

        // The copies of a block's entity are traced once for each doubling of their scale.
        int PointsOf(Shape shape)
        {
            var key = (shape.Entity, Math.ILogB(shape.Transform.Scale));
            if (known.TryGetValue(key, out int points))
                return points;

            traces.Clear();
            shape.Entity.Trace(shape.Transform, tolerance, traces);
            points = traces.Sum(trace => trace.Points.Length);
            if (shape.Block is not null)
                known[key] = points;
            return points;
        }
    }
}
