using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Snapping;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Tests;

/// <summary>A sketch as it was understood, questioned in the sketch's own metres.</summary>
internal sealed class Understood(Sketch sketch, PlanSettings? settings = null)
{
    public Understanding Whole { get; } = Of(sketch.Bytes(), settings ?? new PlanSettings());

    /// <summary>Why it cannot be planned, as the command says it.</summary>
    public string? Problem => Whole.Problem?.Text.For(Audience.Command);

    public Storey Storey =>
        Problem is null ? Whole.Building.StoreysWithExits.Single() : throw new InvalidOperationException(Problem);
    public SnappedFloor Floor => Storey.Floor;
    public string[] Codes => [.. Whole.Findings.Select(finding => finding.Code)];

    public string[] Warnings =>
        [.. Whole.Findings.Where(finding => finding.Severity == Severity.Warning).Select(finding => finding.Code)];

    public static Understanding Of(byte[] drawing, PlanSettings settings) =>
        Pipeline.Understand(DrawingReader.Recognise(new DxfFile(drawing, null), settings), settings);

    public static DrawingLine Line(double x1, double y1, double x2, double y2) =>
        new(new DrawingPoint(x1, y1), new DrawingPoint(x2, y2));

    public Role RoleOf(string layer) => ((RecognisedDrawing)Whole.Source).Layers.Single(use => use.Name == layer).Role;

    public Vec2 Metres(double x, double y)
    {
        var at = sketch.At(x, y);
        return new Vec2(at.X, at.Y) * sketch.MetresPerUnit;
    }

    /// <summary>The cell of the floor at a point; null if there is no route from there.</summary>
    public int? CellAt(double x, double y)
    {
        SnappedFloor floor = Floor;
        Vec2 point = Metres(x, y);
        int cell = floor.AllCells.MinBy(cell => floor.Centre(cell).DistanceTo(point));
        return floor.Centre(cell).DistanceTo(point) <= 0.75 * floor.Frame.CellSize ? cell : null;
    }

    public bool Reaches(double x, double y) => CellAt(x, y) is not null;

    /// <summary>Whether any passage crosses a line.</summary>
    public bool Crosses(double x1, double y1, double x2, double y2)
    {
        SnappedFloor floor = Floor;
        var line = new Segment(Metres(x1, y1), Metres(x2, y2));
        IEnumerable<int> passages = Enumerable
            .Range(0, floor.Graph.Neighbours.Length)
            .Where(passage => floor.To(passage) > SnappedFloor.From(passage));
        return passages.Any(passage =>
            new Segment(floor.Centre(SnappedFloor.From(passage)), floor.Centre(floor.To(passage))).Meets(line)
        );
    }
}
