using Evacuation.Cad.Import;

namespace Evacuation.Cad;

/// <summary>
/// The sizes past which a drawing is refused, before memory is spent on it. All are far above real use. Those on blocks are
/// in <see cref="Flattener"/>, and that on the grid is in <see cref="GridFitter"/>.
/// </summary>
internal static class Limits
{
    public const long MostFileBytes = 1L << 30;

    public const int MostCells = 5_000_000;

    /// <summary>Two for each of the most entities.</summary>
    public const long MostPoints = 2 * Flattener.MostShapes;

    /// <summary>Leaving out a wall with an impossible coordinate would send people through it.</summary>
    public static void CheckNumbers(IEnumerable<Shape> shapes, LayerRoles layers)
    {
        foreach (Shape shape in shapes)
        {
            if (
                shape.Entity is not OpaqueEntity { HasBadNumber: true } entity
                || layers[shape.Layer].Role is Role.Ignored or Role.Furniture
            )
            {
                continue;
            }

            string handle = entity.Handle == 0 ? "" : Invariant($" (handle {entity.Handle:X})"),
                block = shape.Block is null ? "" : $" in the block '{shape.Block.Name}'";
            throw new BadInputException(
                $"The layer '{shape.Layer}' has a damaged entity{block}: {entity.Description}{handle}. Numbers must be finite and at most 1e15 in size. "
                    + "Audit the drawing in your CAD program and redraw the entity, or --ignore the layer if it holds no walls."
            );
        }
    }

    /// <summary>Few entities can still be too many points: a long polyline or a vast circle in a block that is repeated.</summary>
    /// <param name="survey">Past the limit it loses its shapes, so that no picture of them is tried either.</param>
    /// <param name="metresPerUnit">Null while it is not known, and curves count with their fewest chords.</param>
    public static void CheckPoints(Survey survey, double? metresPerUnit)
    {
        double tolerance = LineTracer.CurveTolerance / metresPerUnit ?? double.PositiveInfinity;
        var known = new Dictionary<(Entity Entity, int Magnitude), int>();
        var traces = new List<Trace>();
        long total = 0;
        foreach (Shape shape in survey.Shapes)
        {
            // The copies of a block's entity are traced once for each doubling of their scale.
            var key = (shape.Entity, Math.ILogB(shape.Transform.Scale));
            int points = 2;
            if (shape.Entity is not LineEntity && !known.TryGetValue(key, out points))
            {
                traces.Clear();
                shape.Entity.Trace(shape.Transform, tolerance, traces);
                points = traces.Sum(trace => trace.Points.Length);
                if (shape.Block is not null)
                    known[key] = points;
            }

            if ((total += points) > MostPoints)
            {
                survey.Shapes = [];
                throw new BadInputException(
                    Invariant(
                        $"With its blocks opened, the drawing's lines and curves have more than the limit of {MostPoints / 1_000_000} million points, which is passed on the layer '{shape.Layer}'. "
                    ) + "Check --units, or freeze the layers of repeated detail and export the drawing again."
                );
            }
        }
    }

    /// <param name="cells">A floor's cells.</param>
    /// <param name="isEstimate">Whether they were counted on a coarse grid, which needs a wide margin.</param>
    public static void CheckCells(double cells, bool isEstimate = false)
    {
        if (cells <= (isEstimate ? 2 : 1) * MostCells)
            return;
        string count = isEstimate ? Invariant($"about {cells / 1e6:0} million") : Invariant($"{cells}");
        throw new BadInputException(
            Invariant(
                $"The floor has {count} cells, and the limit is {MostCells / 1_000_000} million. Check --units, choose a part with --region, or use a larger --cell."
            )
        );
    }
}
