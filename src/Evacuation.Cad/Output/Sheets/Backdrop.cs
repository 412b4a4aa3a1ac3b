using Evacuation.Cad.Results;
using Evacuation.Cad.Sources;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Cad.Sources.Models;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>A run of lines of the architect's drawing.</summary>
internal readonly record struct BackdropLine(Vec2[] Points, bool IsClosed, bool IsHatching)
{
    public Box Extent { get; } = Box.Of(Points);

    /// <summary>Empty unless it is part of a DXF drawing.</summary>
    public string Layer { get; init; } = "";
}

/// <summary>The architect's drawing in metres, to show beneath a sheet and to keep the legend clear of.</summary>
internal sealed class Backdrop
{
    /// <summary>The height of the names of a host's rooms, in metres.</summary>
    public const double RoomNameHeight = 0.2;

    private const double LineSpacing = 1.5 * RoomNameHeight;

    /// <summary>Detail smaller than this, in metres, cannot be seen on a plan.</summary>
    private const double Finest = 0.02;

    private readonly List<BackdropLine> lines = [];
    private readonly List<NewText> texts = [];

    private Backdrop(IEnumerable<Segment> barriers) => Barriers = [.. barriers];

    public static Backdrop Empty { get; } = new([]);

    public IReadOnlyList<BackdropLine> Lines => lines;
    public IReadOnlyList<NewText> Texts => texts;

    /// <summary>What nobody may cross, as it was understood.</summary>
    public IReadOnlyList<Segment> Barriers { get; }

    public static Backdrop Of(Understanding understanding)
    {
        var backdrop = new Backdrop(
            understanding.Building.Storeys.SelectMany(storey => storey.Floor.Grid.Barriers.Segments)
        );
        if (understanding.Source is RecognisedDrawing drawing)
            backdrop.Add(drawing);
        if (understanding.Source is HostFloor floor)
            backdrop.Add(floor);
        if (understanding.Source is ModelStorey storey)
            backdrop.Add(storey);
        return backdrop;
    }

    /// <summary>Each room's name, with its number below.</summary>
    public static IEnumerable<NewText> RoomNames(ModelStorey storey, string layer) =>
        storey
            .Elements!.Labels.GroupBy(label => label.Place)
            .SelectMany(labels =>
                labels.Select(
                    (label, line) =>
                        new NewText(
                            layer,
                            label.Text,
                            label.Place - new Vec2(0, line * LineSpacing),
                            RoomNameHeight,
                            IsCentred: true
                        )
                )
            );

    /// <summary>The part of it that lies in a box. Lines are cut at its edge.</summary>
    public Backdrop Within(Box box)
    {
        var part = new Backdrop(Barriers);
        part.texts.AddRange(texts.Where(text => box.Contains(text.Anchor)));
        foreach (BackdropLine line in lines.Where(line => box.Overlaps(line.Extent)))
        {
            if (box.Contains(line.Extent))
            {
                part.lines.Add(line);
                continue;
            }

            foreach (Segment piece in Segment.Along(line.Points, line.IsClosed))
            {
                if (Interval.Inside(piece, box) is { } inside)
                    part.AddLine([piece.At(inside.From), piece.At(inside.To)], isClosed: false, line.IsHatching);
            }
        }

        return part;
    }

    /// <summary>Bare lines, for a legend to keep clear of.</summary>
    public static Backdrop Of(IEnumerable<Segment> segments)
    {
        var backdrop = new Backdrop([]);
        foreach (Segment segment in segments)
            backdrop.AddLine([segment.A, segment.B], isClosed: false, isHatching: false);
        return backdrop;
    }

    /// <summary>How many lines and texts a box would cover.</summary>
    public int CountIn(Box box)
    {
        return lines.Count(line => box.Overlaps(line.Extent) && Enters(line))
            + texts.Count(text => box.Overlaps(Sheet.ExtentOf(text)));

        bool Enters(BackdropLine line) =>
            Segment.Along(line.Points, line.IsClosed).Any(piece => Interval.Inside(piece, box) is not null);
    }

    /// <summary>The text anchored as a sheet's are: at half its height, and at its start or its middle.</summary>
    private static NewText TextOf(TextEntity text, Shape shape, double unit)
    {
        Vec2 baseline = shape.Transform.Direction(text.Baseline).Plan * unit;
        double height = baseline.Length;
        double width = Sheet.TextWidth(text.Text, height);
        Vec2 start = (shape.Transform.Point(text.Anchor).Plan * unit) - (baseline.Unit * (text.Alignment * width));
        bool isCentred = text.Alignment > 0;
        Vec2 foot = isCentred ? start + (baseline.Unit * (width / 2)) : start;
        return new NewText(
            shape.Layer,
            text.Text,
            foot + (baseline.Left / 2),
            height,
            double.RadiansToDegrees(baseline.Angle),
            isCentred
        );
    }

    private void Add(RecognisedDrawing drawing)
    {
        double unit = drawing.Scale.MetresPerUnit;
        IEnumerable<string> hatchLayers = drawing
            .Layers.Where(layer => layer.Role == Role.Pattern)
            .Select(layer => layer.Name);
        var hatching = new HashSet<string>(hatchLayers, StringComparer.OrdinalIgnoreCase);
        var traces = new List<Trace>();
        foreach (Shape shape in drawing.Shapes)
        {
            if (shape.Entity is TextEntity { Text.Length: > 0 } text)
                texts.Add(TextOf(text, shape, unit));

            shape.Trace(Finest / 2 / unit, traces);
            foreach (Trace trace in traces)
            {
                AddLine(
                    Array.ConvertAll(trace.Points, point => point * unit),
                    trace.IsClosed,
                    hatching.Contains(shape.Layer),
                    shape.Layer
                );
            }
        }
    }

    private void Add(HostFloor floor)
    {
        foreach (HostShape shape in floor.Shapes.Select(shape => shape.InMetres(floor.Scale)))
        {
            AddLine(shape.Points, shape.IsClosed, isHatching: false);
            if (shape.Element is { Kind: ElementKind.Room, Name: { Length: > 0 } name })
                texts.Add(new NewText("", name, shape.NamePlace, RoomNameHeight, IsCentred: true));
        }
    }

    private void Add(ModelStorey storey)
    {
        foreach (SectionLine line in storey.Section.Where(line => line.Kind != SectionKind.Room))
            AddLine(line.Points, line.IsClosed, isHatching: line.Kind == SectionKind.FloorEdge);
        texts.AddRange(RoomNames(storey, layer: ""));
    }

    private void AddLine(Vec2[] points, bool isClosed, bool isHatching, string layer = "")
    {
        points = Paths.Thinned(points, Finest);
        if (points.Length > 2 || points[0].DistanceTo(points[^1]) >= Finest)
            lines.Add(new BackdropLine(points, isClosed, isHatching) { Layer = layer });
    }
}
