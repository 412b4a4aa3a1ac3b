global using Evacuation.Cad.Geometry;
global using Evacuation.Cad.Import;
global using Evacuation.Dxf;
global using Evacuation.Engine;

namespace Evacuation.Cad.Tests;

/// <summary>A sketch as the importer understood it, questioned in the sketch's own metres.</summary>
internal sealed class Imported(Sketch sketch, PlanSettings? settings = null)
{
    public Survey Survey { get; } =
        Importer.Import(new DrawingSource(DrawingSource.Read(sketch.Bytes()), null), settings ?? new PlanSettings());

    public Site Site =>
        Survey.Problem is { } problem
            ? throw new InvalidOperationException(problem)
            : Survey.Sites.Single(site => site.Floor is not null);

    public string[] Codes => [.. Survey.Log.All.Select(finding => finding.Code)];

    public string[] Warnings =>
        [.. Survey.Log.All.Where(finding => finding.Severity == Severity.Warning).Select(finding => finding.Code)];

    public static DrawingLine Line(double x1, double y1, double x2, double y2) =>
        new(new DrawingPoint(x1, y1), new DrawingPoint(x2, y2));

    public Vec2 Metres(double x, double y) =>
        sketch.At(x, y) is var at ? new Vec2(at.X, at.Y) * sketch.MetresPerUnit : default;

    /// <summary>The cell of the floor at a point; null if there is no route from there.</summary>
    public int? CellAt(double x, double y)
    {
        Site site = Site;
        Vec2 point = Metres(x, y);
        int cell = Enumerable.Range(0, site.Floor!.CellCount).MinBy(cell => site.Centre(cell).DistanceTo(point));
        return site.Centre(cell).DistanceTo(point) <= 0.75 * site.Frame.CellSize ? cell : null;
    }

    public bool Reaches(double x, double y) => CellAt(x, y) is not null;

    /// <summary>Whether any passage crosses a line.</summary>
    public bool Crosses(double x1, double y1, double x2, double y2)
    {
        Site site = Site;
        var line = new Segment(Metres(x1, y1), Metres(x2, y2));
        return site.Floor!.Neighbours.Where(
                (next, i) =>
                    next > i / Side.Count && new Segment(site.Centre(i / Side.Count), site.Centre(next)).Crosses(line)
            )
            .Any();
    }
}
